// Takes the README's picture anew: node scripts/screenshot.js

import path from 'node:path';
import { launchSite, settle } from './lib/browser.js';
import { root } from './lib/process.js';
import { buildSite } from './lib/site.js';

await buildSite();
const site = await launchSite();
const page = await site.newPage({ reducedMotion: 'reduce' });
await page.goto(`${site.url}#v=1&view=convert&regex=(a|b)*abb&words=aabb&words=abab&step=5`);
await settle(page);
await page.screenshot({ path: path.join(root, 'docs/convert.png') });
await site.close();
