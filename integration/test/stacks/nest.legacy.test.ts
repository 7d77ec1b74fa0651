import 'reflect-metadata';
import {
  BadRequestException,
  Body,
  type CanActivate,
  Controller,
  type ExecutionContext,
  Header,
  HttpCode,
  Injectable,
  Module,
  Param,
  Post,
  Res,
  SetMetadata,
  UseGuards,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { afterCommit, afterRollback, isInTransaction, Transactional } from 'aftercommit';
import { attachPg } from 'aftercommit/pg';
import pg from 'pg';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';

const { url, query } = await testDatabase();
await query('create table notes (name text unique deferrable initially deferred)');
const pool = new pg.Pool({ connectionString: url, max: 2 });
attachPg(pool);

const log: string[] = [];
const insert = (name) => pool.query('insert into notes values ($1)', [name]);

@Injectable()
class Mailer {
  send(line) {
    log.push(line);
  }
}

async function save(mailer: Mailer, name) {
  await insert(name);
  await afterCommit(() => mailer.send(`${name} committed`));
  await afterRollback(() => mailer.send(`${name} rolled back`));
  if (name.startsWith('bad')) throw new BadRequestException();
}

@Injectable()
class ByMethod {
  constructor(private readonly mailer: Mailer) {}

  @Transactional()
  async save(name: string) {
    await save(this.mailer, name);
  }
}

@Transactional()
@Injectable()
class ClassAbove {
  constructor(private readonly mailer: Mailer) {}

  async save(name: string) {
    await save(this.mailer, name);
  }
}

@Injectable()
@Transactional()
class ClassBelow {
  constructor(private readonly mailer: Mailer) {}

  async onModuleInit() {
    log.push(`init ${isInTransaction()}`);
  }

  async save(name: string) {
    await save(this.mailer, name);
  }
}

/** Admits a request only if it names the role in the handler's metadata. */
@Injectable()
class RoleGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext) {
    const role = this.reflector.get('role', context.getHandler());
    return !isInTransaction() && context.switchToHttp().getRequest().headers.role === role;
  }
}

/** Writes the controller's own row, and then those of a provider, which joins. */
async function create(notes: ByMethod, count: number, names: string[]) {
  await insert('first');
  for (const name of names) await notes.save(name);
  return { count };
}

@Controller('above')
class MethodAboveController {
  constructor(private readonly notes: ByMethod) {}

  @Transactional()
  @Post(':count')
  @HttpCode(202)
  @Header('x-kept', 'yes')
  @SetMetadata('role', 'editor')
  @UseGuards(RoleGuard)
  async create(@Param('count') count: number, @Body() names: string[]) {
    return create(this.notes, count, names);
  }
}

@Controller('below')
class MethodBelowController {
  constructor(private readonly notes: ByMethod) {}

  @Post(':count')
  @HttpCode(202)
  @Header('x-kept', 'yes')
  @SetMetadata('role', 'editor')
  @UseGuards(RoleGuard)
  @Transactional()
  async create(@Param('count') count: number, @Body() names: string[]) {
    return create(this.notes, count, names);
  }
}

@Transactional()
@Controller('class-above')
class ClassAboveController {
  constructor(private readonly notes: ByMethod) {}

  @Post(':count')
  @HttpCode(202)
  @Header('x-kept', 'yes')
  @SetMetadata('role', 'editor')
  @UseGuards(RoleGuard)
  async create(@Param('count') count: number, @Body() names: string[]) {
    return create(this.notes, count, names);
  }
}

@Controller('class-below')
@Transactional()
class ClassBelowController {
  constructor(private readonly notes: ByMethod) {}

  @Post(':count')
  @HttpCode(202)
  @Header('x-kept', 'yes')
  @SetMetadata('role', 'editor')
  @UseGuards(RoleGuard)
  async create(@Param('count') count: number, @Body() names: string[]) {
    return create(this.notes, count, names);
  }
}

@Controller('manual')
class ManualController {
  @Post(':count')
  @Transactional()
  async create(@Res() response) {
    await insert('twice').then(() => insert('twice'));
    response.status(201).end();
  }
}

@Module({
  providers: [Mailer, ByMethod, ClassAbove, ClassBelow],
  controllers: [
    MethodAboveController,
    MethodBelowController,
    ClassAboveController,
    ClassBelowController,
    ManualController,
  ],
})
class App {}

const app = await NestFactory.create(App, { logger: false, abortOnError: false });
// As ValidationPipe does, this reads the parameter's type from the method's metadata.
app.useGlobalPipes({ transform: (value, { metatype }) => (metatype === Number ? Number(value) : value) });
await app.listen(0, '127.0.0.1');
const origin = await app.getUrl();
const atStart = [...log];
afterAll(() => app.close().then(() => pool.end()));

const rows = async () => (await query('select name from notes order by name')).map(({ name }) => name);
const post = (path, names, role = 'editor') =>
  fetch(`${origin}/${path}/7`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', role },
    body: JSON.stringify(names),
  });

beforeEach(async () => {
  await query('truncate notes');
  log.length = 0;
});

test.each([ByMethod, ClassAbove, ClassBelow])(
  'a provider (%o) is injected, commits and rolls back',
  async (Provider) => {
    const provider = app.get<ByMethod>(Provider);
    const results = await Promise.allSettled(['a', 'bad', 'c'].map((name) => provider.save(name)));
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect([await rows(), log.sort()]).toEqual([
      ['a', 'c'],
      ['a committed', 'bad rolled back', 'c committed'],
    ]);
  },
);

test('on a class, async lifecycle hooks are wrapped too', () => {
  expect(atStart).toEqual(['init true']);
});

describe.each(['above', 'below', 'class-above', 'class-below'])(
  'a controller with the decorator %s',
  (path) => {
    test('keeps its route, parameters, status and headers, and has committed when it answers', async () => {
      const response = await post(path, ['a', 'b']);
      expect([response.status, response.headers.get('x-kept'), await response.json()]).toEqual([
        202,
        'yes',
        { count: 7 },
      ]);
      expect([await rows(), log]).toEqual([
        ['a', 'b', 'first'],
        ['a committed', 'b committed'],
      ]);
    });

    test('keeps its guard and its metadata', async () => {
      expect([(await post(path, ['a'], 'guest')).status, await rows()]).toEqual([403, []]);
    });

    test("rolls back its providers' work with its own, and keeps the exception's status", async () => {
      expect([(await post(path, ['a', 'bad'])).status, await rows(), log]).toEqual([
        400,
        [],
        ['a rolled back', 'bad rolled back'],
      ]);
    });

    test('answers 500 when COMMIT fails', async () => {
      expect([(await post(path, ['first'])).status, await rows(), log]).toEqual([
        500,
        [],
        ['first rolled back'],
      ]);
    });
  },
);

test('a handler that answers through @Res() does so before the commit', async () => {
  expect([(await post('manual', [])).status, await rows()]).toEqual([201, []]);
});
