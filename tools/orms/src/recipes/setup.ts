import { ignoreUnhandledCancellations } from '@ctx/core/node';
import { context } from '@ctx/http/express';
import express, { type Express } from 'express';

ignoreUnhandledCancellations({ only: 'requests' });

export const app: Express = express();
// Add this before your other middleware.
app.use(
  context({
    responseTimeout: '10s',
    onCancel: (error, { method, baseUrl, path }) =>
      console.warn(
        `${method} ${baseUrl}${path}: ${error.message} [${error.cut?.join('; ') ?? ''}]`,
      ),
  }),
);
