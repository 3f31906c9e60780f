import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts Debian's `redis-server` on the loopback address, by default on a free port. It stores nothing. */
export async function startRedis(folder, givenPort, settings = []) {
  const port = givenPort ?? (await freePort());
  const words = ['--bind', '127.0.0.1', '--save', '', '--dir', folder, '--port', port, ...settings].map(String);
  const server = spawn('redis-server', words, { stdio: ['ignore', 'pipe', 'inherit'] });
  await new Promise((resolve, reject) => {
    let said = '';
    server.stdout.on('data', (text) => {
      said += text;
      if (/ready to accept/i.test(said)) resolve();
    });
    server.on('error', reject).on('exit', () => reject(new Error(`redis-server has ended: ${said}`)));
  });
  return { port, address: `redis://127.0.0.1:${port}`, stop: (signal = 'SIGKILL') => void server.kill(signal) };
}
