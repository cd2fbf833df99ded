import { on, pageOf } from '../src/player/testing/markup.ts';
import { expect } from './app.ts';
import { button, lesson, openShared, press, test } from './preview-helpers.ts';

// Without the page's policy behind it, the preview has to stop everything by itself.
test.use({ bypassCSP: true });

const RUN = 'top.hasRun=true';
const at = (name: string) => `https://elsewhere.example/${name}`;
const html = (markup: string) => `<HTML html="${markup.replaceAll('"', '&quot;')}"/>`;

const SCRIPTS = [
  html(`<script>${RUN}</script><script src="${at('script')}"></script>`),
  html(`<img src="data:image/png,x" onerror="${RUN}"><svg onload="${RUN}"></svg>`),
  html(`<details open ontoggle="${RUN}"><summary>More</summary></details>`),
  html(`<iframe srcdoc="<script>${RUN}</script>"></iframe>`),
  html(`<a href="javascript:${RUN}">Press me</a>`),
  `<p><a href="javascript:${RUN}">Press me</a> <span onclick="${RUN}">Press me</span></p>`,
  `<p><script>${RUN}</script> &lt;b>stays text&lt;/b></p>`,
  `<IFrame src="javascript:${RUN}" autoload="true"/>`,
  `<MathEquation latex="\\href{javascript:${RUN}}{x}"/>`,
];

const NEVER_FETCHED = [
  html(`<link rel="stylesheet" href="${at('sheet')}"><style>@import "${at('import')}";</style>`),
  html(`<p style="background:url(${at('css')});border-image:url(${at('border')})">Styled</p>`),
  html(`<img srcset="${at('srcset')} 1x"><table background="${at('table')}"></table>`),
  html(`<object data="${at('object')}"></object><embed src="${at('embed')}">`),
  html(
    `<svg><image href="${at('svg')}"/><rect width="9" height="9" fill="url(${at('fill')})"/></svg>`,
  ),
  html(`<meta http-equiv="refresh" content="0;url=${at('refresh')}">`),
  `<p><color text="red;background:url(${at('colour')})">Red</color></p>`,
  `<MathEquation latex="\\includegraphics{${at('latex')}}"/>`,
  `<Materia src="${at('game')}" icon="${at('icon')}"/>`,
  on({ onMount: [`nav:openExternalLink url="${at('window')}"`] }),
];

const FETCHED_ON_REQUEST = [
  `<img src="${at('figure')}" alt="A figure"/>`,
  `<IFrame src="${at('frame')}" autoload="true"/>`,
  '<YouTube videoId="abc"/>',
  html(`<img src="${at('image')}"><iframe src="${at('inner')}"></iframe>`),
];

test('a shared module runs no script, and makes no request until that is allowed', async ({
  page,
  site,
  context,
  outsideRequests,
}) => {
  const blocks = [...SCRIPTS, ...NEVER_FETCHED, ...FETCHED_ON_REQUEST];
  await openShared(page, site, pageOf(blocks.join('\n')), 'lesson');
  await press(page, 'Close');
  await expect(page.getByRole('math')).toHaveCount(2);
  for (const target of await lesson(page).getByText('Press me').all()) await target.click();
  await expect(lesson(page)).toContainText('<b>stays text</b>');
  await page.waitForLoadState('networkidle');
  expect(outsideRequests).toEqual([]);

  await press(page, 'Allow external content');
  const allowed = ['figure', 'frame', 'image', 'inner'].map(at);
  await expect
    .poll(() => [...new Set(outsideRequests)].sort())
    .toEqual([...allowed, 'https://www.youtube-nocookie.com/embed/abc']);
  await expect(page.locator('iframe:not([sandbox])')).toHaveCount(0);
  await expect(page.frameLocator(`[src="${at('frame')}"]`).getByText('Elsewhere')).toBeVisible();
  expect(await page.evaluate(() => 'hasRun' in window)).toBe(false);
  expect(context.pages()).toHaveLength(1);
});

test('a shared module cannot restyle or cover the app', async ({ page, site }) => {
  const cover = 'position:fixed;inset:0;z-index:99;margin:-900px;width:4000px;height:4000px';
  const blocks = [
    html(`<style>button { display: none }</style><div style="${cover};background:red">A</div>`),
    html('<div class="dialog-overlay">B</div><dialog open>C</dialog>'),
    String.raw`<p><latex>\llap{\smash{\raisebox{-30em}{$\rule{999em}{999em}$}}}</latex></p>`,
    on({ onMount: ['viewer:alert message="D"'] }),
  ];
  await openShared(page, site, pageOf(blocks.join('\n')));
  await expect(page.locator('.katex')).toHaveCount(1);

  // A trial click fails if anything lies over its target.
  await page.getByRole('button', { name: 'Share', exact: true }).click({ trial: true });
  await button(page, 'Reset').click({ trial: true });
  await press(page, 'OK');
  await page.getByRole('tab', { name: 'Draft JSON' }).click({ trial: true });
  await button(page, 'Reset').click({ trial: true });
});
