import { readdirSync, readFileSync } from 'node:fs';

/** The licences of bundled libraries ask for their text in every copy. Bundlers keep a comment that starts so. */
export function licenceNotice(...libraries: string[]): string {
  const texts = libraries.map((name) => {
    const folder = `node_modules/${name}`;
    const file = readdirSync(folder).find((entry) => entry.startsWith('LICENSE'));
    return `${name}\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
  return `/*!\n${texts.join('\n')}*/`;
}
