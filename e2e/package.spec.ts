import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import packageJson from '../package.json' with { type: 'json' };
import { demoTree, SPARE_THE_COMPILER, writeTree } from './support/command-line';
import { needProgram } from './support/programs';
import { startServeCommand } from './support/serve-command';

const USER_CODE = `
import { GrainmatchError, loadModel } from 'grainmatch';
const model = await loadModel();
const { vector, dimensions } = await model.embed('sample.jpg');
const { candidates } = await (await model.openPack('pack.json')).match('sample.jpg');
const refused = await model.embed('pack.json').catch((error) => error instanceof GrainmatchError);
await model.dispose();
console.log([candidates[0]?.code, vector.length === dimensions, refused].join(" "));
`;

let project: string;
const run = (command: string, cwd = project) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

test.describe.configure({ timeout: 600_000 });
test.beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), 'grainmatch-user-'));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
});
test.afterEach(() => rmSync(project, { recursive: true }));

async function installAndUse(source: string) {
  run(`npm install --prefer-offline --no-audit --no-fund "${source}"`);
  writeTree(project, {
    ...demoTree('photos', ['DEMO-01', 'DEMO-02'], [1]),
    'sample.jpg': { demo: 'samples/DEMO-02.jpg' },
    'use.ts': USER_CODE,
  });

  run('npx --no grainmatch pack photos --out pack.json');
  const answer = JSON.parse(run('npx --no grainmatch match --pack pack.json --json sample.jpg'));
  expect(answer.candidates[0].code).toBe('DEMO-02');

  run(`node "${resolve('node_modules/typescript/bin/tsc')}" --strict --module nodenext use.ts`);
  expect(run(`node ${SPARE_THE_COMPILER} use.js`).trim()).toBe('DEMO-02 true true');

  const pack = join(project, 'pack.json');
  const server = await startServeCommand(join(project, 'node_modules/grainmatch/bin/grainmatch.js'), [
    '--pack',
    pack,
  ]);
  try {
    const served = async (path: string) => (await fetch(server.url + path)).text();
    expect(await served('match')).toContain('<title>Grainmatch</title>');
    expect(await served('sw.js')).toMatch(/\.onnx/);
    expect(await served('library.json')).toBe(readFileSync(pack, 'utf8'));
  } finally {
    await server.close();
  }
}

test('the package works when installed from its tarball', async () => {
  // From a copy: npm 10 runs `prepare` whatever it is told, which would rebuild dist under the other tests.
  const copy = test.info().outputPath('package');
  for (const path of packageJson.files) cpSync(path, join(copy, path), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...packageJson, scripts: {} }));
  run(`npm pack --pack-destination "${project}"`, copy);
  await installAndUse(`./${readdirSync(project).find((name) => name.endsWith('.tgz'))}`);
});

test('the last commit works when installed from a git URL', async () => {
  needProgram('git', 'git.exe');
  test.skip(!existsSync('.git'), 'this folder is not a git checkout');
  await installAndUse(`git+${pathToFileURL('.').href}#${run('git rev-parse HEAD', '.').trim()}`);
});
