// Takes the manual's pictures anew: node scripts/screenshot.js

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
await site.close();
