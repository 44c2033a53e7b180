import { buildSite } from './lib/site.js';

await buildSite();
await import('../package/cli.js');
