// Takes the Spring shop's jar, the React page's folder and a photo. A shopper in Chromium gets a size on both pages, and orders.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { resolve } from 'node:path';
import process from 'node:process';
import { createInterface } from 'node:readline';
import puppeteer from 'puppeteer-core';

const [jar, reactFolder, photo] = process.argv.slice(2).map((path) => resolve(path));
const PASSWORD = 'for-this-check';

async function addressOf(service) {
  const lines = [];
  for await (const line of createInterface({ input: service.stdout })) {
    lines.push(line);
    const port = /Tomcat started on port (\d+)/.exec(line)?.[1];
    if (port) {
      return `http://127.0.0.1:${port}`;
    }
  }
  throw new Error(lines.join('\n'));
}

async function getSize(page) {
  await (await page.waitForSelector('ring-sizer >>> #file')).uploadFile(photo);
  // The picture comes last, and moves what lies below it.
  await page.waitForSelector('ring-sizer >>> canvas', { visible: true });
  return JSON.parse(await page.$eval('ring-sizer', (sizer) => sizer.value));
}

const submit = (page, button) => Promise.all([page.waitForNavigation(), page.click(button)]);

const options = [
  'server.address=127.0.0.1',
  'server.port=0',
  `spring.security.user.password=${PASSWORD}`,
  `spring.web.resources.static-locations=file:${reactFolder}/`,
  'spring.mvc.static-path-pattern=/react/**',
];
const browser = await puppeteer.launch({
  executablePath: execSync('command -v chromium').toString().trim(),
  args: [
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
  ],
});
const service = spawn('java', ['-jar', jar, ...options.map((option) => `--${option}`)], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const shop = await addressOf(service);
  service.stdout.resume();
  const page = await browser.newPage();
  page.setDefaultTimeout(90000);
  await page.goto(`${shop}/`);
  await page.type('[name=username]', 'shopper');
  await page.type('[name=password]', PASSWORD);
  await submit(page, 'button');
  assert.equal(await page.evaluate(async () => (await fetch('/ring-sizer/preview', { method: 'POST' })).status), 403);
  assert.equal(await page.$eval('form', (form) => form.checkValidity()), false);

  await page.evaluate(() => {
    window.sessionStorage.csrfToken = document.querySelector('[name=_csrf]').value;
    document.addEventListener('ring-size', (event) => (window.sessionStorage.seen = event.detail.exact));
  });
  const choice = await getSize(page);
  const seen = await page.evaluate(() => window.sessionStorage.seen);
  const [order] = await submit(page, '#order');
  const stored = await order.json();
  assert.equal(stored.ring_size[choice.system], choice.size);
  assert.equal(stored.measurements[0].exact, seen);
  console.log(`ok: with CSRF on, the order holds the stored result of size ${choice.size}`);

  await page.goto(`${shop}/react/index.html`);
  assert.equal((await getSize(page)).size, choice.size);
  await page.waitForSelector(`::-p-text(Order size ${choice.size})`);
  console.log('ok: the React page shows the same size');
} finally {
  service.kill();
  await browser.close();
}
