import { writeFileSync } from 'node:fs';
import { OPTION_PAGES } from './pages';

for (const [path, content] of Object.entries(OPTION_PAGES)) writeFileSync(path, content());
