// Takes a Spring shop's jar and a photo, from which a shopper in Chromium gets a size. With the React page's folder too,
// it is the whole shop, in which the shopper also orders.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { resolve } from 'node:path';
import process from 'node:process';
import { createInterface } from 'node:readline';
import puppeteer from 'puppeteer-core';

const [jar, photo, reactFolder] = process.argv.slice(2).map((path) => resolve(path));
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

async function measure(page, shop) {
  await page.goto(`${shop}/shop/`);
  assert.equal(await page.evaluate(async () => (await fetch('/ring-sizer/preview', { method: 'POST' })).status), 403);
  console.log(`ok: with CSRF for single-page apps and Spring MVC under /shop, size ${(await getSize(page)).size}`);
}

async function order(page, shop) {
  await page.goto(`${shop}/`);
  await page.type('[name=username]', 'shopper');
  await page.type('[name=password]', PASSWORD);
  await submit(page, 'button');
  assert.equal(await page.evaluate(async () => (await fetch('/ring-sizer/preview', { method: 'POST' })).status), 403);
  assert.equal(await page.$eval('form', (form) => form.checkValidity()), false);

  await page.evaluate(() => {
    window.sessionStorage.csrfToken = document.querySelector('[name=_csrf]').value;
    document.addEventListener('ring-size', ({ detail }) => (window.sessionStorage.seen = detail.measurements[0].exact));
  });
  const choice = await getSize(page);
  const seen = await page.evaluate(() => window.sessionStorage.seen);
  const other = await page.waitForFunction(() => document.querySelector('#smart-ring ring-sizer').value);
  assert.deepEqual([choice.product, JSON.parse(await other.jsonValue()).product], ['band', 'smart-ring']);
  await submit(page, '#band .order');
  await page.waitForSelector(`b::-p-text(${choice.size})`);
  const stored = await page.evaluate(async () => (await fetch(`${window.location.pathname}/result`)).json());
  assert.equal(stored.measurements[0].exact, seen);
  console.log(`ok: with CSRF on, one photo sizes two products, and the order of size ${choice.size} holds its result`);

  for (const comeBack of [() => page.goBack(), () => page.reload()]) {
    await comeBack();
    await page.waitForFunction((size) => document.querySelector('ring-sizer').value.includes(size), {}, choice.size);
  }
  await page.$eval('#band', (form) => form.addEventListener('formdata', ({ formData }) => formData.set('ring', '{')));
  await submit(page, '#band .order');
  await page.waitForSelector('[role=alert]');
  console.log('ok: Back and a reload keep the size, and a forged one is refused in words');

  await page.goto(`${shop}/react/index.html`);
  const { system, size } = await getSize(page);
  assert.equal(size, stored.ring_size[system]);
  await page.waitForSelector(`::-p-text(Order size ${size})`);
  console.log('ok: the React page shows the same size');
}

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
  await (reactFolder ? order : measure)(page, shop);
} finally {
  service.kill();
  await browser.close();
}
