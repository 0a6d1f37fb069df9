// `npm run bench` and `npm run eval`: runs the named parts of a folder, or all of them. A part is a file with a default export.
import { readdirSync, readFileSync } from 'node:fs';

const [folder, ...wanted] = process.argv.slice(2);
const parts = readdirSync(folder)
  .filter(
    (file) =>
      file.endsWith('.ts') && readFileSync(`${folder}/${file}`, 'utf8').includes('export default async function'),
  )
  .map((file) => file.slice(0, -'.ts'.length));

const unknown = wanted.filter((name) => !parts.includes(name));
if (unknown.length > 0) {
  console.error(`${folder} has no part called ${unknown.join(' or ')}. It has: ${parts.join(', ')}.`);
  process.exit(2);
}

for (const name of wanted.length > 0 ? wanted : parts) {
  console.log(`\n# ${name}`);
  await (await import(`../${folder}/${name}.js`)).default();
}
process.exit();
