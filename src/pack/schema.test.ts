import { toJsonSchema } from '@valibot/to-json-schema';
import { format, resolveConfig } from 'prettier';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { PACK_LIMITS } from './limits';
import { checksumSchema, headerSchema, itemSchemas } from './schema';

// After a change to the schemas, `npx vitest run src/pack/schema -u` writes the file again.
test('the published JSON Schema is the one that the reader uses', async () => {
  const lists = Object.entries(itemSchemas).map(([list, item]) => [
    list,
    v.exactOptional(v.pipe(v.array(item), v.maxLength(PACK_LIMITS.items[list]))),
  ]);
  const pack = v.object({ ...headerSchema.entries, ...Object.fromEntries(lists), ...checksumSchema.entries });
  const schema = toJsonSchema(v.pipe(pack, v.title('Grainmatch pack')), {
    target: 'draft-2020-12',
    ignoreActions: ['check'],
  });
  const filepath = 'docs/pack.schema.json';
  const text = await format(JSON.stringify(schema), { ...(await resolveConfig(filepath)), filepath });
  await expect(text).toMatchFileSnapshot(`../../${filepath}`);
});
