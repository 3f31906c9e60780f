import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { submitJobs } from '@geo/queue';
import { expect, onTestFinished, test, vi } from 'vitest';
import { freePort, startRedis } from '../../../tools/checks/redis.js';
import { filesIn, reportIn, startGeo, workplace } from './batch-support.js';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis && process.env.GEO_REQUIRE_REDIS) throw new Error('Redis is required, but redis-server was not found');

function redisTest(name, body) {
  test(name, { timeout: 90_000 }, (context) => {
    if (hasRedis) return body();
    console.warn(`skipped, as redis-server is not installed: ${name}`);
    return context.skip('redis-server is not installed');
  });
}

const until = (condition) => vi.waitUntil(condition, 40_000);
const attempts = (path, name) =>
  readFileSync(path(`${name}.log`), 'utf8')
    .trim()
    .split('\n')
    .map(Number);

async function redisIn(path, port, settings) {
  const server = await startRedis(path(), port, settings);
  onTestFinished(() => server.stop());
  return server;
}

/** A folder with a server, and the ways to start a worker and a batch on it. */
async function cluster(files) {
  const [path, port] = [workplace(files), await freePort()];
  const address = `redis://127.0.0.1:${port}`;
  return {
    path,
    port,
    address,
    server: await redisIn(path, port),
    worker: (more = '') => startGeo(path, `worker --queue ${address} --plugin ./act.mjs${more}`),
    submit: () =>
      startGeo(path, `batch in --out out --to geojson --plugin ./act.mjs --report r.jsonl --queue ${address}`),
  };
}

redisTest('a batch that was left is picked up, with the same summary and report', async () => {
  const { path, port, worker, submit } = await cluster({ 'in/a.shp': '', 'in/b.act': 'block 1500', 'in/c.act': 'bad' });
  const first = submit();
  await until(() => first.said.includes('waiting for a worker'));
  first.kill('SIGINT');
  expect((await first.ended).status).toBe(130);
  const second = submit();
  await until(() => second.said.includes('waiting for a worker'));
  expect(execFileSync('redis-cli', ['-p', String(port), 'llen', 'bull:geo:wait'], { encoding: 'utf8' })).toBe('3\n');
  worker();
  const { status, stderr } = await second.ended;
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/Converted 2 sources with 178.*c\.act: it makes no sense/s),
  ]);
  expect(reportIn(path('r.jsonl'))).toMatchObject([
    { source: 'in/a.shp', status: 'converted', count: 177 },
    { status: 'converted' },
    { error: { code: 'malformed' } },
  ]);
  expect([attempts(path, 'b.act').length, attempts(path, 'c.act').length]).toEqual([1, 1]);
  writeFileSync(path('in/c.act'), 'ok');
  expect((await submit().ended).stderr).toMatch(/Converted 1 source.*2 unchanged/);
});

redisTest("a killed worker's job is redone and cleared up after, and a long job is done once", async () => {
  const { path, worker, submit } = await cluster({ 'in/killed.act': 'block-once 80000', 'in/long.act': 'block 15000' });
  const [doomed, submitted] = [worker(' --jobs 1'), submit()];
  await until(() => existsSync(path('killed.act.log')));
  doomed.kill('SIGKILL');
  expect(filesIn(path('out'))).toEqual([expect.stringMatching(/\.tmp$/)]);
  worker(' --jobs 2');
  expect([(await submitted.ended).status, filesIn(path('out'))]).toEqual([0, ['killed.geojson', 'long.geojson']]);
  expect([attempts(path, 'killed.act').length, attempts(path, 'long.act').length]).toEqual([2, 1]);
});

redisTest('I/O faults are tried again after longer and longer waits', async () => {
  const { path, worker, submit } = await cluster({ 'in/a.act': 'flaky 2', 'in/b.act': 'flaky 9' });
  worker();
  await submit().ended;
  expect(reportIn(path('r.jsonl'))).toMatchObject([
    { status: 'converted' },
    { error: { code: 'io', message: expect.stringMatching(/b\.act: the share is gone/) } },
  ]);
  const times = attempts(path, 'b.act');
  expect(times.slice(1).map((time, k) => time - times[k] >= 990 * 2 ** k)).toEqual([true, true, true]);
});

redisTest('on SIGTERM a worker finishes its job and takes no other', async () => {
  const { path, worker, submit } = await cluster({ 'in/a.act': 'block 4000', 'in/b.act': 'ok' });
  const leaving = worker(' --jobs 1');
  submit();
  await until(() => existsSync(path('a.act.log')));
  leaving.kill('SIGTERM');
  expect([(await leaving.ended).status, filesIn(path('out'))]).toEqual([0, ['a.geojson']]);
});

redisTest('a server that restarts without its jobs costs only time', async () => {
  const { path, port, server, worker, submit } = await cluster({ 'in/a.act': 'block 2000', 'in/b.act': 'ok' });
  const [working, submitted] = [worker(' --jobs 1'), submit()];
  await until(() => existsSync(path('a.act.log')));
  server.stop('SIGKILL');
  await until(() => working.said.includes('the connection is lost'));
  await redisIn(path, port);
  expect([(await submitted.ended).status, filesIn(path('out'))]).toEqual([0, ['a.geojson', 'b.geojson']]);
});

for (const signal of ['SIGKILL', 'SIGSTOP'])
  redisTest(`nothing hangs on a server that got ${signal}`, async () => {
    const { path, server, worker, submit } = await cluster({ 'in/a.act': 'block 1000' });
    const [working, submitted] = [worker(), submit()];
    await until(() => existsSync(path('a.act.log')));
    server.stop(signal);
    working.kill('SIGTERM');
    const refusal = {
      status: 1,
      stderr: expect.stringMatching(/can't use the queue: (nothing is listening|no answer)/),
    };
    expect([await worker().ended, await submitted.ended]).toEqual([refusal, refusal]);
    expect([(await working.ended).status, filesIn(path('out'))]).toEqual([0, ['a.geojson']]);
  });

redisTest('passwords and TLS work, and no password is printed', async () => {
  const [path, port] = [workplace({ 'in/a.shp': '' }), await freePort()];
  const request =
    'req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=queue -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', request.split(' '), { cwd: path(), stdio: 'ignore' });
  const tls = ['--tls-port', port, '--tls-cert-file', path('cert.pem'), '--tls-key-file', path('key.pem')];
  await redisIn(path, port, ['--port', 0, ...tls, '--tls-auth-clients', 'no', '--requirepass', 'sesame/1']);
  const trusted = { NODE_EXTRA_CA_CERTS: path('cert.pem') };
  const queue = (password) => `--queue rediss://${password}127.0.0.1:${port} --debug`;
  const submit = (password, env) => startGeo(path, `batch in --out out --to fgb ${queue(password)}`, env).ended;
  const refused = [
    await submit(':sesame2@', trusted),
    await submit('', trusted),
    await submit(':sesame%2F1@'),
    await submit(':sesame/1@', trusted),
  ].map(({ stderr }) => stderr);
  expect(refused).toEqual(
    [/WRONGPASS/, /NOAUTH/, /certificate/, /%2F, %3F/].map((text) => expect.stringMatching(text)),
  );
  const working = startGeo(path, `worker ${queue('default:sesame%2F1@')}`, trusted);
  const { status, stderr } = await submit(':sesame%2F1@', trusted);
  expect([status, filesIn(path('out'))]).toEqual([0, ['a.fgb']]);
  expect([...refused, stderr, working.said].join()).not.toContain('sesame');
});

redisTest('a job can name no code, and no file outside the root', async () => {
  const summary = 'tileCount=1\ntile.0.source=../secret/s.shp\ntile.0.bounds=0,0,1,1\ntile.0.elements=177';
  const { path, address, worker } = await cluster({ 'in/a.shp': '', 'in/t.summary': summary, 'secret/s.shp': '' });
  symlinkSync(path('secret'), path('in/link'));
  worker(' --root in');
  const sound = { version: 1, source: path('in/a.shp'), sidecars: [], out: path('in/out'), name: 'a.fgb', flags: [] };
  const outside = /outside the worker's --root/;
  const cases = [
    [{ flags: [`--plugin=${path('act.mjs')}`] }, /--plugin does not apply/],
    [{ flags: ['--limit=1', 'other.shp'] }, /no flags/],
    [{ flags: 'all' }, /malformed/],
    [{ version: 2 }, /version/],
    [{ name: '../../a.fgb' }, /leads out/],
    [{ sidecars: ['../secret/s.dbf'] }, /leads out/],
    [{ source: `${path('in')}/../secret/s.shp` }, /not absolute/],
    [{ source: path('secret/s.shp') }, outside],
    [{ source: path('in/link/s.shp') }, outside],
    [{ source: path('in/t.summary') }, outside],
    [{ source: 'shelf://secret/s.shp' }, outside],
    [{ out: path('in-too') }, outside],
    [{ out: path('in'), name: 'link/a.fgb' }, outside],
    [{ flags: [`--grid=${path('secret/s.shp')}`] }, outside],
    [{ flags: ['--write=grids=secret/s.shp'] }, outside],
    [{ name: 'fine.fgb' }, /^converted$/],
  ];
  const answers = [];
  await submitJobs(
    address,
    cases.map(([change], k) => ({ id: String(k), data: { ...sound, ...change } })),
    { onResult: (k, { value }) => (answers[k] = value.error?.message ?? value.status) },
  );
  expect(answers).toEqual(cases.map(([, answer]) => expect.stringMatching(answer)));
  expect([filesIn(path('in/out')), filesIn(path('secret')).length]).toEqual([['fine.fgb'], 4]);
});
