import { expect } from '@playwright/test';
import { parallelAxes, pipeSchema, placement, test } from '../support/host.ts';

const validatorOf = (text, attributes = 'edition="ifc4"') =>
  `<biaoda-validator ${attributes}>${text}</biaoda-validator>`;
const allThree = `${validatorOf(parallelAxes)}
  <p>A <biaoda-term edition="step" name="mapped_item"></biaoda-term> here.</p>
  <biaoda-diagram edition="step" name="mapped_item"></biaoda-diagram>`;

async function expectAllThreeWork(page) {
  await expect(page.locator('biaoda-validator')).toHaveAttribute('state', 'invalid');
  await expect(page.locator('.cm-line-error')).toContainText('#4=');
  await expect(page.locator('.cm-line-error')).toHaveCSS('background-color', 'rgb(253, 239, 237)');
  await page.locator('biaoda-term').getByRole('button').click();
  await expect(page.locator('biaoda-term .card')).toContainText('GB/T 16656.43—1999');
  await page.keyboard.press('Escape');
  await expect(page.locator('biaoda-term .card')).toBeHidden();
  await page.locator('biaoda-diagram').scrollIntoViewIfNeeded();
  await expect(page.locator('biaoda-diagram svg').first()).toContainText('representation_map');
}

test('one script tag on another origin gives value, report, state and the event', async ({
  page,
  openHost,
  baseURL,
}) => {
  const early = `<script>
    heard = [];
    addEventListener('biaoda-report', (event) => heard.push(event.detail.valid));
    document.querySelector('biaoda-validator').value = ${JSON.stringify(placement)};
  </script>`;
  await openHost(validatorOf('', 'edition="ifc4" lang="zh"') + early);
  const validator = page.locator('biaoda-validator');
  await expect(validator).toHaveAttribute('state', 'valid');
  const stateAtOnce = await validator.evaluate((element, text) => {
    element.value = text;
    return element.getAttribute('state');
  }, parallelAxes);
  expect(stateAtOnce).toBe('checking');
  await expect(validator).toHaveAttribute('state', 'invalid');
  const { findings } = await validator.evaluate((element) => element.report);
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
    { rule: 'IfcAxis2Placement3D.AxisToRefDirPosition', line: 4, message: expect.stringMatching(/\p{Script=Han}/u) },
  ]);
  expect(await page.evaluate(() => heard)).toEqual([true, false]);
  expect(page.workers()).toHaveLength(1);
  await expect(validator.getByRole('link')).toHaveAttribute(
    'href',
    `${baseURL}zh/ifc4/IfcAxis2Placement3D/#AxisToRefDirPosition`,
  );
});

test('all three elements work under a strict policy, and breach none of it', async ({ page, openHost, baseURL }) => {
  await page.addInitScript(() => {
    globalThis.breaches = [];
    addEventListener('securitypolicyviolation', (event) => breaches.push(event.violatedDirective));
  });
  const policy = `default-src 'none'; script-src ${baseURL}; connect-src ${baseURL}; worker-src blob: ${baseURL}`;
  await openHost(allThree, { policy });
  await expectAllThreeWork(page);
  expect(page.workers()).toHaveLength(1);
  expect(await page.evaluate(() => breaches)).toEqual([]);
});

test('an element that a script makes, removes and puts back keeps working', async ({ page, openHost }) => {
  await openHost('');
  const handle = await page.evaluateHandle(() => document.body.appendChild(document.createElement('biaoda-validator')));
  const validator = page.locator('biaoda-validator');
  await handle.evaluate((element, text) => {
    element.setAttribute('edition', 'ifc4');
    element.textContent = text;
  }, placement);
  await expect(validator).toHaveAttribute('state', 'valid');
  await validator.getByRole('textbox').fill(parallelAxes);
  await handle.evaluate((element) => element.remove());
  await handle.evaluate((element) => document.body.append(Object.assign(element, { lang: 'zh' })));
  await expect(validator.locator('.verdict')).toContainText('1 个错误');
  await expect(validator.locator('.cm-line-error')).toHaveCount(1);
});

test('a policy that forbids workers still gets a verdict', async ({ page, openHost, baseURL }) => {
  await openHost(validatorOf(parallelAxes), { policy: `default-src ${baseURL}; worker-src 'none'` });
  await expect(page.locator('biaoda-validator')).toHaveAttribute('state', 'invalid');
});

test("the host's styles do not reach inside", async ({ page, openHost }) => {
  const head = `<style>html { font-size: 4px; --bg: red; --text: red; --error-soft: red }
    * { color: red !important; font: italic 40px/4 serif !important; letter-spacing: 9px; direction: rtl;
      text-transform: lowercase; text-align: center; white-space: nowrap }
    div, span, pre, button, svg, ul, .frame, .cm-line { display: none !important }</style>`;
  await openHost(allThree, { head });
  await expectAllThreeWork(page);
  const expected = { 'font-size': '13px', 'font-style': 'normal', 'letter-spacing': 'normal', direction: 'ltr' };
  for (const [name, value] of Object.entries({ ...expected, 'text-transform': 'none', color: 'rgb(28, 35, 48)' }))
    await expect(page.locator('.cm-line').first()).toHaveCSS(name, value);
});

test('twenty share one worker and one download of each schema', async ({ page, openHost }) => {
  const downloads = [];
  page.on('request', (request) => downloads.push(request.url()));
  const pair = validatorOf(parallelAxes) + validatorOf("#1=REPRESENTATION_ITEM('');", 'edition="step"');
  await openHost(pair.repeat(10));
  await expect(page.locator('[state=invalid]')).toHaveCount(20);
  expect(page.workers()).toHaveLength(1);
  expect(downloads.flatMap((url) => url.match(/editions\/\w+/) ?? []).sort()).toEqual([
    'editions/ifc4',
    'editions/step',
  ]);
  await expect(page.locator('biaoda-validator').last().locator('.cm-editor')).toHaveCount(0);
  await page.locator('biaoda-validator').last().scrollIntoViewIfNeeded();
  await expect(page.locator('biaoda-validator').last().locator('.cm-line-error')).toBeVisible();
});

test('the script is at most 15 KB, and the first IFC4 verdict at most 350 KB', async ({ page, openHost, baseURL }) => {
  const requests = [];
  page.context().on('request', (request) => request.url().startsWith(baseURL) && requests.push(request.url()));
  const transferred = async () => {
    const responses = await Promise.all([...new Set(requests)].map((url) => fetch(url)));
    return responses.reduce((sum, { headers }) => sum + Number(headers.get('content-length')), 0);
  };
  await openHost(`<p style="height: 200vh"></p>${validatorOf(parallelAxes, 'edition="ifc4" loading="lazy"')}`);
  await page.waitForLoadState('networkidle');
  expect(await transferred()).toBeLessThanOrEqual(15_000);
  await page.locator('biaoda-validator').scrollIntoViewIfNeeded();
  await expect(page.locator('.cm-line-error')).toBeVisible();
  expect(requests).toContainEqual(expect.stringContaining('embed/worker-'));
  expect(await transferred()).toBeLessThanOrEqual(350_000);
});

test("the schema attribute takes the author's own file, also in UTF-16", async ({ page, openHost }) => {
  const files = { 'pipes.exp': Buffer.from(`\uFEFF${pipeSchema}`, 'utf16le'), 'bad.exp': 'SCHEMA s;\nENTITY ;' };
  await openHost(validatorOf('#1=PIPE(-1.);', 'schema="pipes.exp"'), { files });
  const validator = page.locator('biaoda-validator');
  await expect(validator).toHaveAttribute('state', 'invalid');
  await expect(validator.getByRole('listitem')).toContainText('pipe.Positive');
  await validator.evaluate((element) => element.setAttribute('schema', 'bad.exp'));
  await expect(validator).toHaveAttribute('state', 'failed');
  await expect(validator.getByRole('listitem')).toContainText('The schema has a fault at line 2');
});

test('a schema that cannot be loaded is named, the text stays, and a retry works', async ({ page, openHost }) => {
  await page.route('**/editions/ifc4.json', (route) => route.abort());
  await openHost(validatorOf(placement) + validatorOf('#1=A();', 'edition="ifc5"'));
  const validator = page.locator('biaoda-validator').first();
  await expect(page.locator('[state=failed]')).toHaveCount(2);
  await expect(validator.getByRole('listitem')).toContainText(/Could not load .*ifc4\.json/);
  await expect(page.getByRole('listitem').last()).toContainText('There is no edition "ifc5"');
  await validator.getByRole('textbox').fill(parallelAxes);
  await expect(validator).toHaveAttribute('state', 'failed');
  await page.unrouteAll();
  await validator.getByRole('button', { name: 'Try again' }).click();
  await expect(validator).toHaveAttribute('state', 'invalid');
  await expect(validator).toHaveJSProperty('value', parallelAxes);
});

test('a term takes a member, any letter case and words of its own, and owns up to an unknown name', async ({
  page,
  openHost,
}) => {
  await openHost(`<biaoda-term edition="step" name="MAPPED_ITEM"></biaoda-term>
    <biaoda-term edition="ifc4" name="Pset_WallCommon.FireRating">fire rating</biaoda-term>
    <biaoda-term edition="ifc4" name="<b>IfcNone"></biaoda-term>`);
  await expect(page.getByRole('button')).toHaveText(['mapped_item 映射项', 'fire rating', '<b>IfcNone']);
  await page.getByRole('button').nth(1).press('Enter');
  await expect(page.locator('.card:visible')).toContainText('防火等级');
  await page.getByRole('button').nth(2).press('Enter');
  await expect(page.locator('.card:visible')).toHaveText('"<b>IfcNone" was not found in IFC4.');
});

test('both snippets of "embed this" work as pasted', async ({ page, openHost, baseURL }) => {
  const text = `${parallelAxes}\n/* <b>墙</b> &amp; */`;
  await page.goto(`${baseURL}en/embed/#edition=ifc4&text=${encodeURIComponent(text)}`);
  await page.getByRole('button', { name: 'Embed this' }).click();
  const script = await page.getByLabel('For an HTML page').inputValue();
  const iframe = await page.getByLabel('For a wiki').inputValue();
  await openHost(script);
  await expect(page.locator('[state=invalid]')).toHaveJSProperty('value', text);
  await openHost(iframe.replace('<iframe', '<iframe sandbox="allow-scripts"'), { policy: "script-src 'none'" });
  await expect(page.frameLocator('iframe').locator('[state=invalid]')).toHaveJSProperty('value', text);
});

test('"embed this" does not name a schema that `schemaText` has overridden', async ({ page, openHost }) => {
  await openHost(validatorOf('#1=PIPE(1.);', 'schema="old.exp"'), { files: { 'old.exp': 'SCHEMA s; END_SCHEMA;' } });
  await expect(page.locator('[state=invalid]')).toBeVisible();
  await page.locator('biaoda-validator').evaluate((element, schemaText) => {
    element.schemaText = schemaText;
  }, pipeSchema);
  await expect(page.locator('[state=valid]')).toBeVisible();
  await page.getByRole('button', { name: 'Embed this' }).click();
  await expect(page.getByLabel('For an HTML page')).toHaveValue(/ schema="schema\.exp"/);
});

test('the page for iframes draws a diagram of the schema that its fragment names', async ({ page }) => {
  await page.route('**/pipes.exp', (route) => route.fulfill({ body: pipeSchema }));
  await page.goto('en/embed/#element=diagram&schema=pipes.exp&name=pipe');
  await expect(page.locator('biaoda-diagram')).toHaveAttribute('state', 'ready');
  await expect(page.locator('.diagram-frame')).toContainText('diameter');
});
