import type { ClientBase } from 'pg';
import { Connection } from './connection.ts';
import type { Task } from './task.ts';
import { TaskQueue } from './task-queue.ts';

const queues = new WeakMap<ClientBase, ClientQueue>();

/** The outermost queue of a client. All that runs on the client waits here, or in a lease that did. */
export class ClientQueue {
  readonly connection: Connection;
  readonly #tasks: TaskQueue;

  static of(client: ClientBase): ClientQueue {
    let queue = queues.get(client);
    if (!queue) queues.set(client, (queue = new ClientQueue(Connection.of(client))));
    return queue;
  }

  private constructor(connection: Connection) {
    this.connection = connection;
    this.#tasks = new TaskQueue({ onIdle: () => connection.catchErrors(false) });
    this.#tasks.open(connection);
    connection.onLost = (error) => {
      this.#tasks.refuseWaiting(error);
      this.#tasks.stopActive(error);
    };
  }

  get client(): ClientBase {
    return this.connection.client;
  }

  submit(task: Task): void {
    const { lost } = this.connection;
    if (lost) return task.refuse(lost);
    this.connection.catchErrors(true);
    task.watch();
    this.#tasks.add(task);
  }
}
