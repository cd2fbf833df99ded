import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  chooseFromMenu,
  downloaded,
  dropFile,
  editor,
  expect,
  expectAccessible,
  openApp,
  setSource,
  sourceText,
  test,
} from './app.ts';
import { COURSE, failAndRetake, pressIn, recordedScore, resumeAndPass } from './lesson-helpers.ts';

async function exported(page: Page, entry: RegExp) {
  await setSource(page, COURSE);
  const file = await downloaded(page, () => chooseFromMenu(page, 'Download', entry));
  await expect(page.getByText('not for secure exams')).toBeVisible();
  return file;
}

function onDisk(content: Uint8Array) {
  const path = test.info().outputPath('lesson.html');
  writeFileSync(path, content);
  return pathToFileURL(path).href;
}

test.describe('with an offline copy', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a web page is made and played with the network off, and opens again as its module', async ({
    page,
    context,
  }) => {
    await openApp(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await page.reload();
    const { name, content } = await exported(page, /^A web page/);
    await setSource(page, '<p>Something else</p>');
    await dropFile(page, name, content);
    await expect(editor(page)).toContainText('Ebb');
    expect(await sourceText(page)).toBe(COURSE);

    const lesson = await context.newPage();
    const requests: string[] = [];
    lesson.on('request', (request) => requests.push(new URL(request.url()).protocol));
    await lesson.goto(onDisk(content));
    await expect(lesson).toHaveTitle('Tides');
    await expect(lesson.getByRole('math')).toHaveCount(2);
    await expect(lesson.getByText('metres. </script>')).toBeVisible();
    await expect(lesson.getByRole('button', { name: 'Allow external content' })).toBeVisible();
    await expectAccessible(lesson);
    expect(await lesson.evaluate(() => 'hasRun' in window)).toBe(false);

    await failAndRetake(lesson);
    await lesson.reload();
    await resumeAndPass(lesson);
    await lesson.reload();
    await expect(recordedScore(lesson)).toContainText('100%');
    expect(requests.filter((protocol) => !['file:', 'data:'].includes(protocol))).toEqual([]);

    await test.step('it plays where storage is blocked, and says that nothing is kept', async () => {
      await lesson.addInitScript(() =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Blocked', 'SecurityError');
          },
        }),
      );
      await lesson.reload();
      await expect(lesson.getByRole('status')).toContainText('not keeping your progress');
      await failAndRetake(lesson);
      await resumeAndPass(lesson);
    });
  });
});

test('a SCORM package is failed, relaunched and passed in an LMS, and plays without one', async ({
  page,
  site,
}) => {
  await openApp(page);
  const files = unzipSync((await exported(page, /^SCORM/)).content);
  const [, href] = /scormtype="sco" href="(.*?)"/.exec(strFromU8(files['imsmanifest.xml']))!;
  await page.route(`${site}lms/*`, (route) => {
    const file = files[route.request().url().split('/').at(-1)!];
    const body = file
      ? Buffer.from(file)
      : '<link rel="icon" href="data:,"><iframe width="1200" height="800"></iframe>';
    return route.fulfill({ contentType: 'text/html', body });
  });

  /** Starts scorm-again with a learner's record. It keeps only what has been committed. */
  async function launch(cmi: object) {
    await page.goto(`${site}lms/course`);
    await page.addScriptTag({ path: 'node_modules/scorm-again/dist/scorm12.min.js' });
    await page.evaluate(
      (launched) => {
        const lms = new window.Scorm12API({ logLevel: 5 });
        lms.loadFromJSON({ cmi: launched.cmi });
        window.seen = { errors: [], isFinished: false };
        window.API = {};
        for (const call of ['Initialize', 'GetValue', 'SetValue', 'Commit', 'Finish']) {
          window.API[`LMS${call}`] = (...values: string[]) => {
            const answer = lms[`LMS${call}`](...values);
            if (lms.LMSGetLastError() !== '0') window.seen.errors.push([call, ...values]);
            if (call === 'Commit') window.seen.cmi = JSON.parse(JSON.stringify(lms.cmi));
            if (call === 'Finish') window.seen.isFinished = true;
            return answer;
          };
        }
        document.querySelector('iframe')!.src = launched.href;
      },
      { cmi, href },
    );
    return page.frameLocator('iframe');
  }
  const seen = () => page.evaluate(() => window.seen);

  await failAndRetake(await launch({}));
  const { cmi, errors } = await seen();
  expect([cmi.core.score.raw, cmi.core.lesson_status, errors]).toEqual(['50', 'failed', []]);

  const { lesson_status, score } = cmi.core;
  const lesson = await launch({
    suspend_data: cmi.suspend_data,
    core: { lesson_status, score, entry: 'resume' },
  });
  await resumeAndPass(lesson);
  await expect(lesson.getByRole('button', { name: 'Start over' })).toHaveCount(0);
  await page.evaluate(() => (document.querySelector('iframe')!.src = 'about:blank'));
  await expect.poll(seen).toMatchObject({
    cmi: { core: { lesson_status: 'passed', score: { raw: '100' } } },
    errors: [],
    isFinished: true,
  });

  const nextLearner = await launch({});
  await pressIn(nextLearner, /^Next/, 'Begin');
  await expect(nextLearner.getByText('Attempt 1 of 3')).toBeVisible();

  await page.goto(`${site}lms/${href}`);
  await expect(page.getByRole('status')).toContainText('nothing is recorded');
  await failAndRetake(page);
});
