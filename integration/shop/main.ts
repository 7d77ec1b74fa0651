// `npm run shop` serves the shop until it is interrupted. `npm run shop -- drive` checks it under load.
import { createDatabase, startPostgres } from '../support/servers.ts';
import { drive } from './drive/drive.ts';
import { openShop } from './shop.ts';

async function serve(databaseUrl: string): Promise<void> {
  const shop = await openShop(
    databaseUrl,
    {
      announce: ({ reference }) => console.log(`afterCommit: order ${reference} is placed`),
      mailReceipt: ({ reference }) => console.log(`outbox: the receipt for order ${reference} is sent`),
    },
    console.log,
  );
  const order = JSON.stringify({ reference: 'first', sku: 'tea-1', quantity: 2 });
  console.log(`Express: ${shop.urls.Express}
Fastify: ${shop.urls.Fastify}
Routes:  GET /products, POST /orders, GET /orders/:reference, GET /orders.csv, POST /visits/:page
Try:     curl -i ${shop.urls.Express}/orders -H 'content-type: application/json' -d '${order}'
Ctrl-C stops the shop.`);
  await new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  await shop.close();
}

async function driveBoth(databaseUrl: string): Promise<void> {
  for (const { faults, ...figures } of await drive(databaseUrl, { requests: 10_000, clients: 200 })) {
    console.log(figures);
    console.log(
      faults.length === 0 ? 'No faults.' : `${faults.length} faults:\n${faults.slice(0, 20).join('\n')}`,
    );
    if (faults.length > 0) process.exitCode = 1;
  }
}

const command = process.argv.slice(2).join(' ');
if (command !== '' && command !== 'drive') {
  console.error(`Unknown command "${command}". Run "npm run shop" or "npm run shop -- drive".`);
  process.exit(2);
}

const server = await startPostgres();
const database = await createDatabase(server);
try {
  await (command === 'drive' ? driveBoth : serve)(database.url);
} finally {
  await database.drop();
  await server.stop();
}
