import type { ClientBase } from 'pg';
import { Connection } from './connection.ts';
import type { Task } from './task.ts';
import { TaskQueue } from './task-queue.ts';

const queues = new WeakMap<ClientBase, ClientQueue>();

/**
 * The outermost queue of a pg client, which lasts as long as the client does. Every task on the
 * client waits either here, or inside a lease that waited here. So when the connection is lost,
 * stopping this queue's tasks reaches them all.
 */
export class ClientQueue {
  readonly connection: Connection;
  readonly #tasks: TaskQueue;

  /** Throws for a client that we do not support, such as pg-native's. */
  static of(client: ClientBase): ClientQueue {
    let queue = queues.get(client);
    if (!queue) queues.set(client, (queue = new ClientQueue(Connection.of(client))));
    return queue;
  }

  private constructor(connection: Connection) {
    this.connection = connection;
    this.#tasks = new TaskQueue({ onIdle: () => connection.stopCatchingErrors() });
    this.#tasks.runOn(connection);
    connection.onLost = (error) => this.#tasks.stopAll(error);
  }

  get client(): ClientBase {
    return this.connection.client;
  }

  submit(task: Task): void {
    const { lost } = this.connection;
    if (lost) return task.reject(lost);
    this.connection.startCatchingErrors();
    task.watch();
    this.#tasks.add(task);
  }
}
