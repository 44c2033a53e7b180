import { buildSite } from './lib/site.js';

await buildSite();
console.log('The site is in dist/, the JavaScript API in www/pkg/.');
