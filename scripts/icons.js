// Renders public/icons from public/icon.svg.
import sharp from 'sharp';

const COGNAC = '#9a4a1c';
const icon = (size) => sharp('public/icon.svg').resize(size);
const save = (image, name) => image.png({ palette: true }).toFile(`public/icons/${name}.png`);

await save(icon(192), '192');
await save(icon(512), '512');
// iOS rounds the corners itself and paints transparency black.
await save(icon(180).flatten({ background: COGNAC }), 'apple-touch');
// Android may crop to a circle of 80% of the side, which the scan corners must stay inside.
const margin = { top: 32, bottom: 32, left: 32, right: 32, background: COGNAC };
await save(icon(448).flatten({ background: COGNAC }).extend(margin), 'maskable');
