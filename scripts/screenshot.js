// Takes the manual's pictures anew: node scripts/screenshot.js

import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { launchSite, settle } from './lib/browser.js';
import { root } from './lib/process.js';
import { buildSite } from './lib/site.js';

const PICTURES = {
  convert: 'convert&regex=(a|b)*abb&words=aabb&words=abab&step=5',
  search: 'search&mode=keywords&keywords=he%0Ashe%0Ahis%0Ahers&text=ushers and his sheep&step=5',
  reason: 'reason&left=(a|b)*ab&right=a(a|b)*',
  grammar: 'grammar&text=E → E+T | T%0AT → T*F | F%0AF → (E) | a&word=a+a*a&step=8',
  presentation: 'convert&regex=(a|b)*abb&stage=minimal&step=4&present=table',
  practice: 'convert&regex=(a|b)*abb&practice=1',
  marking: 'convert',
};
const COLOURS = 64;
/** The last has a mistake. */
const ANSWERS = ['0 1 2 4 7', '1 2 3 4 6 7 8', '1 2 4 5 6 7', '1 2 3 4 6 7 8', '1 2 4 5 6 9'];
const SUBMISSIONS = ['*r q p', '*r q r', '*r q r', '*r r p', '*r q,r p', '*r q p'].map(
  (last) => `δ a b\n→p q p\nq q r\n${last}`,
);

await buildSite();
const site = await launchSite();
for (const [name, fields] of Object.entries(PICTURES)) {
  const page = await site.newPage({ reducedMotion: 'reduce' });
  await page.goto(`${site.url}#v=1&view=${fields}`);
  await settle(page);
  for (const answer of name === 'practice' ? ANSWERS : []) {
    await page.fill('.answer-form input', answer);
    await page.keyboard.press('Enter');
    await settle(page);
  }
  if (name === 'marking') {
    await page.getByRole('button', { name: 'Sheets' }).click();
    await page.selectOption('.sheet-bar select', 'mark');
    await page.getByRole('button', { name: 'Choose files' }).click();
    const file = (/** @type {string} */ text, /** @type {number} */ index) => ({
      name: `group-${index + 1}.txt`,
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    });
    await page.setInputFiles('.chooser', SUBMISSIONS.map(file));
    await page.waitForSelector('.marks table');
    await page.mouse.move(0, 0);
  }
  await page.screenshot({ path: path.join(root, `docs/pictures/${name}.png`) });
  await page.close();
}
await animate();
await site.close();

/** The README's subset construction, a step to a frame. */
async function animate() {
  // They come without types, and on a fresh clone were installed only just now.
  const require = createRequire(import.meta.url);
  const [{ GIFEncoder, quantize, applyPalette }, { decode }] = [
    require('gifenc'),
    await import('fast-png'),
  ];
  const page = await site.newPage({
    reducedMotion: 'reduce',
    viewport: { width: 1100, height: 680 },
  });
  await page.goto(`${site.url}#v=1&view=${PICTURES.convert.replace('step=5', 'step=1')}`);
  await settle(page);
  const [gif, last] = [GIFEncoder(), Number(await page.getAttribute('.player input', 'max'))];
  for (let step = 0; step <= last; step++) {
    const { width, height, data, channels } = decode(await page.screenshot());
    const pixels = new Uint8Array(4 * width * height).map((_, at) =>
      at % 4 === 3 ? 255 : data[(at >> 2) * channels + (at % 4)],
    );
    const palette = quantize(pixels, COLOURS);
    gif.writeFrame(applyPalette(pixels, palette), width, height, {
      palette,
      delay: step === last ? 3000 : 1400,
    });
    await page.keyboard.press('ArrowRight');
    await settle(page);
  }
  gif.finish();
  writeFileSync(path.join(root, 'docs/pictures/subsets.gif'), gif.bytes());
}
