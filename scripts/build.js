import { buildSite } from './lib/site.js';

await buildSite();
console.log('The site is in dist/, all of it in dist/kleenoscope.html, and the API in www/pkg/.');
