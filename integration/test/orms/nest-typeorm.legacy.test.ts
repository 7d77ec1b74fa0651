// A Nest app on TypeORM, as those who come from typeorm-transactional have it.
import 'reflect-metadata';
import { BadRequestException, Body, Catch, Controller, Injectable, Module, Post } from '@nestjs/common';
import { BaseExceptionFilter, NestFactory } from '@nestjs/core';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import { afterCommit, afterRollback, Transactional } from 'aftercommit';
import { rollbackOnError, transactionMiddleware } from 'aftercommit/express';
import { attachTypeorm } from 'aftercommit/typeorm';
import { Column, DataSource, Entity, PrimaryGeneratedColumn, Repository } from 'typeorm';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';

const { url, query } = await testDatabase();
await query('create table notes (id serial primary key, name text unique deferrable initially deferred)');
const log: string[] = [];

@Entity('notes')
class Note {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') name!: string;
}

@Injectable()
class Notes {
  constructor(@InjectRepository(Note) private readonly notes: Repository<Note>) {}

  @Transactional()
  async add(name: string) {
    await this.notes.save({ name });
    await afterCommit(async () => log.push(`+${name} of ${await this.notes.count()}`));
    await afterRollback(() => log.push(`-${name}`));
    if (name === 'bad') throw new BadRequestException();
  }
}

@Controller()
class NotesController {
  constructor(
    private readonly notes: Notes,
    private readonly dataSource: DataSource,
  ) {}

  @Post('by-decorator')
  @Transactional()
  byDecorator(@Body() names: string[]) {
    return this.byMiddleware(names);
  }

  @Post('by-middleware')
  async byMiddleware(@Body() names: string[]) {
    for (const name of names) {
      if (name.endsWith('?'))
        await this.dataSource.transaction(() => this.notes.add(name.slice(0, -1))).catch(() => {});
      else if (name === 'stop') throw new BadRequestException();
      else await this.notes.add(name);
    }
  }
}

/** Nest answers exceptions by itself, so Express's error handlers never see them. */
@Catch()
class RollbackFilter extends BaseExceptionFilter {
  private readonly rollback = rollbackOnError();

  override catch(error, host) {
    const http = host.switchToHttp();
    this.rollback(error, http.getRequest(), http.getResponse(), () => super.catch(error, host));
  }
}

@Module({
  imports: [
    TypeOrmModule.forRootAsync({
      useFactory: () => ({ type: 'postgres', url, poolSize: 1, entities: [Note] }),
      async dataSourceFactory(options) {
        const dataSource = new DataSource(options!);
        attachTypeorm(dataSource);
        return dataSource;
      },
    }),
    TypeOrmModule.forFeature([Note]),
  ],
  providers: [Notes],
  controllers: [NotesController],
})
class App {}

const app = await NestFactory.create(App, { logger: false, abortOnError: false });
app.use(transactionMiddleware({ when: (req) => req.path === '/by-middleware' }));
app.useGlobalFilters(new RollbackFilter(app.getHttpAdapter()));
await app.listen(0, '127.0.0.1');
const origin = await app.getUrl();
afterAll(() => app.close());

beforeEach(async () => {
  await query('truncate notes');
  log.length = 0;
});

describe.each(['by-decorator', 'by-middleware'])('a request %s', (path) => {
  async function post(names, callbacks) {
    const headers = { 'content-type': 'application/json' };
    const { status } = await fetch(`${origin}/${path}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(names),
    });
    const rows = (await query('select name from notes order by name')).map(({ name }) => name);
    await expect.poll(() => log, { timeout: 20_000 }).toEqual(callbacks);
    return [status, rows];
  }

  test('has committed when it answers, and its callbacks can query on a pool of one', async () => {
    expect(await post(['a', 'b'], ['+a of 2', '+b of 2'])).toEqual([201, ['a', 'b']]);
  });

  test("is undone by an exception, and keeps that exception's status", async () => {
    expect(await post(['a', 'stop'], ['-a'])).toEqual([400, []]);
  });

  test("recovers from a failure in TypeORM's own transaction", async () => {
    expect(await post(['a', 'bad?', 'c?'], ['-bad', '+a of 2', '+c of 2'])).toEqual([201, ['a', 'c']]);
  });

  test('answers 500 when COMMIT fails', async () => {
    expect(await post(['a', 'a'], ['-a', '-a'])).toEqual([500, []]);
  });
});
