import { serve } from './lib/server.js';
import { buildSite, siteFolder } from './lib/site.js';

await buildSite();
const { url } = await serve(siteFolder, Number(process.env.PORT ?? 8080));
console.log(`\nKleenoscope is at ${url} (Ctrl+C stops it)`);
