import { fitStatement, type Statement } from "./fit-statement.ts";

/**
 * Lets a Prisma `in` or `notIn` hold any number of values, as `where` needs for a user with tens
 * of thousands of single-record rules. Statements that PostgreSQL accepts are left as they are.
 *
 * @example new PrismaClient({ adapter: withLongLists(new PrismaPg({ connectionString })) })
 */
export function withLongLists<Adapter extends { connect(): Promise<object> }>(
  adapter: Adapter,
): Adapter {
  return overriding(adapter, {
    async connect() {
      const connection = (await adapter.connect()) as Connection;
      return overriding(connection, {
        ...fitting(connection, (work) => inTransaction(connection, work)),
        getConnectionInfo: () => ({ ...connection.getConnectionInfo(), maxBindValues: 2 ** 31 }),
        async startTransaction(isolation?: unknown) {
          const transaction = await connection.startTransaction(isolation);
          return overriding(
            transaction,
            fitting(transaction, (work) => work(transaction)),
          );
        },
      });
    },
  });
}

interface Answer {
  rows: unknown[];
}

interface Runner {
  queryRaw(statement: Statement): Promise<Answer>;
  executeRaw(statement: Statement): Promise<number>;
}

interface Transaction extends Runner {
  options: { usePhantomQuery: boolean };
  commit(): Promise<void>;
  rollback(): Promise<void>;
}

interface Connection extends Runner {
  getConnectionInfo(): object;
  startTransaction(isolation?: unknown): Promise<Transaction>;
}

type Atomically = <T>(work: (runner: Runner) => Promise<T>) => Promise<T>;

function fitting(runner: Runner, atomically: Atomically): Runner {
  async function runParts<T>(
    statement: Statement,
    run: (on: Runner, part: Statement) => Promise<T>,
  ): Promise<T[]> {
    const parts = fitStatement(statement);
    if (parts.length === 1) return [await run(runner, parts[0]!)];
    return atomically(async (transaction) => {
      const results: T[] = [];
      for (const part of parts) results.push(await run(transaction, part));
      return results;
    });
  }
  return {
    async queryRaw(statement) {
      const answers = await runParts(statement, (on, part) => on.queryRaw(part));
      if (answers.length === 1) return answers[0]!;
      return { ...answers[0], rows: answers.flatMap(({ rows }) => rows) };
    },
    async executeRaw(statement) {
      const counts = await runParts(statement, (on, part) => on.executeRaw(part));
      return counts.reduce((sum, count) => sum + count);
    },
  };
}

async function inTransaction<T>(
  connection: Connection,
  work: (runner: Runner) => Promise<T>,
): Promise<T> {
  const transaction = await connection.startTransaction();
  // Most adapters leave these two statements to their caller, and only release the connection.
  const send = async (sql: string): Promise<void> => {
    if (!transaction.options.usePhantomQuery)
      await transaction.executeRaw({ sql, args: [], argTypes: [] });
  };
  let result: T;
  try {
    result = await work(transaction);
    await send("COMMIT");
  } catch (error) {
    // The first error is the one that explains it.
    await send("ROLLBACK").catch(() => undefined);
    await transaction.rollback();
    throw error;
  }
  await transaction.commit();
  return result;
}

function overriding<T extends object>(target: T, overrides: object): T {
  return new Proxy(target, {
    get(_, key) {
      const value: unknown = Reflect.get(Object.hasOwn(overrides, key) ? overrides : target, key);
      return typeof value === "function" ? (value.bind(target) as unknown) : value;
    },
  });
}
