// A blog written with no thought of cancellation. It runs with ctx and without.
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { createGzip } from 'node:zlib';
import pgSession from 'connect-pg-simple';
import session from 'express-session';
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible';
import { Mutex } from 'redis-semaphore';
import { DataTypes } from 'sequelize';

/** `connection` is for libraries; `sequelize`, `redis` and `fetch` are for the routes' own calls. */
export async function addRoutes(app, { sequelize, connection, redis, fetch }) {
  sequelize.options.logging = false;
  const plain = { timestamps: false };
  const User = sequelize.define('user', { posts: DataTypes.INTEGER }, plain);
  const Article = sequelize.define('article', { title: DataTypes.TEXT }, plain);
  const Event = sequelize.define('event', { kind: DataTypes.TEXT }, plain);
  const Tag = sequelize.define('tag', { articleId: DataTypes.INTEGER }, plain);
  Article.belongsTo(User, { as: 'author' });
  await sequelize.sync();
  await User.bulkCreate([1, 2, 3, 4, 5, 6, 7, 8].map((id) => ({ id, posts: 0 })));

  const store = new (pgSession(session))({
    conString: process.env.DATABASE_URL,
    createTableIfMissing: true,
    pruneSessionInterval: false,
  });
  app.use(session({ store, secret: 'test', resave: false, saveUninitialized: false }));
  const quota = { points: 3, duration: 3600 };
  const insuranceLimiter = new RateLimiterMemory(quota);
  const limiter = new RateLimiterRedis({ storeClient: connection, insuranceLimiter, ...quota });

  app.post('/users/:id/articles', async (req, res) => {
    const mutex = new Mutex(connection, `user:${req.params.id}`, {
      acquireTimeout: 120_000,
      lockTimeout: 60_000,
    });
    await mutex.acquire();
    try {
      const user = await User.findByPk(req.params.id);
      const article = await Article.create({ title: 'news' });
      await sleep(3);
      await article.setAuthor(user);
      await user.update({ posts: user.posts + 1 });
      await redis.incr('articles');
    } finally {
      await mutex.release();
    }
    void Event.create({ kind: 'published' });
    req.session.published = true;
    res.sendStatus(201);
  });

  app.get('/articles', async (_req, res) => {
    void Event.create({ kind: 'viewed' });
    const articles = await Article.findAll({ include: 'author', where: { title: 'news' } });
    res.json(articles.map(({ author }) => author?.id));
  });

  // Two writes with no transaction. A timeout between them would leave an article with no tag.
  app.post('/tagged', async (_req, res) => {
    const article = await Article.create({ title: 'tagged' });
    await Tag.create({ articleId: article.id });
    res.sendStatus(201);
  });

  app.get('/tagged', async (_req, res) => {
    res.json(await Tag.findAll());
  });

  app.post('/import', async (req, res) => {
    await Article.create({ title: await text(req) });
    res.sendStatus(201);
  });

  app.all('/trial', async (_req, res) => {
    if (!(await limiter.consume('trial').catch(() => false))) return res.sendStatus(429);
    await connection.incr('admitted');
    res.end();
  });

  app.get('/report', async (req, res) => {
    res.json(await sequelize.query('SELECT pg_sleep($1)', { bind: [req.query.seconds] }));
  });

  app.get('/export', async (req, res) => {
    const source = Readable.fromWeb((await fetch(process.env.ARCHIVE_URL)).body);
    (req.query.zipped ? source.pipe(createGzip()) : source).pipe(res);
  });
}
