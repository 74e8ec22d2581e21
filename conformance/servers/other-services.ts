// Real HTTP clients and SDKs, each making one call to a URL on loopback. Every call carries `SECRET`.
import { Agent } from "node:http";

const headers = { authorization: "Bearer SECRET" };
const json = { card: "SECRET" };
const hostOf = (url) => ({ host: "127.0.0.1", port: Number(new URL(url).port), protocol: "http" });

export const CLIENTS = {
  async axios(url) {
    const { default: axios } = await import("axios");
    return axios.post(`${url}?token=SECRET`, json, { headers, proxy: false });
  },
  async got(url) {
    const { default: got } = await import("got");
    return got.post(`${url}?token=SECRET`, { json, headers });
  },
  async ky(url) {
    const { default: ky } = await import("ky");
    return ky.post(`${url}?token=SECRET`, { json, headers });
  },
  async ofetch(url) {
    const { ofetch } = await import("ofetch");
    return ofetch(`${url}?token=SECRET`, { method: "POST", body: json, headers });
  },
  async superagent(url) {
    const { default: superagent } = await import("superagent");
    return superagent.post(url).set(headers).send(json);
  },
  async "graphql-request"(url) {
    const { request } = await import("graphql-request");
    return request(url, "{ a }", json, headers);
  },
  async OpenAI(baseURL) {
    const { default: OpenAI } = await import("openai");
    return new OpenAI({ baseURL, apiKey: "SECRET", maxRetries: 0 }).models.list();
  },
  async Stripe(url) {
    const { default: Stripe } = await import("stripe");
    return new Stripe("SECRET", { ...hostOf(url), maxNetworkRetries: 0 }).customers.list();
  },
  async S3(endpoint) {
    const { GetObjectCommand, S3Client } = await import("@aws-sdk/client-s3");
    const credentials = { accessKeyId: "a", secretAccessKey: "SECRET" };
    const client = new S3Client({
      endpoint,
      region: "local",
      forcePathStyle: true,
      credentials,
      maxAttempts: 1,
    });
    return client.send(new GetObjectCommand({ Bucket: "a", Key: "b" }));
  },
  async "@google/genai"(baseUrl) {
    const { GoogleGenAI } = await import("@google/genai");
    const client = new GoogleGenAI({ apiKey: "SECRET", vertexai: false, httpOptions: { baseUrl } });
    return client.models.generateContent({ model: "a", contents: "b" });
  },
  async RESTDataSource(url) {
    const { RESTDataSource } = await import("@apollo/datasource-rest");
    return new RESTDataSource().get(`${url}?token=SECRET`);
  },
  async "@graphql-tools/executor-http"(url) {
    const [{ buildHTTPExecutor }, { parse }] = [
      await import("@graphql-tools/executor-http"),
      await import("graphql"),
    ];
    const execute = buildHTTPExecutor({ endpoint: `${url}?token=SECRET`, headers });
    throw (await execute({ document: parse("{ a }") })).errors[0];
  },
  async tRPC(url) {
    const { createTRPCUntypedClient, httpLink } = await import("@trpc/client");
    return createTRPCUntypedClient({ links: [httpLink({ url, headers })] }).query("a");
  },
  async "Apollo Client"(uri) {
    const { ApolloClient, gql, HttpLink, InMemoryCache } = await import("@apollo/client");
    const client = new ApolloClient({ link: new HttpLink({ uri, headers }), cache: new InMemoryCache() });
    return client.query({ query: gql("{ a }") });
  },
  async urql(url) {
    const { Client, fetchExchange } = await import("@urql/core");
    throw (await new Client({ url, exchanges: [fetchExchange] }).query("{ a }", {})).error;
  },
  async "Hono's client"(url) {
    const { hc, parseResponse } = await import("hono/client");
    return parseResponse(hc(url, { headers }).a.$get());
  },
  async wretch(url) {
    const { default: wretch } = await import("wretch");
    return wretch(url).headers(headers).post(json).json();
  },
  async wreck(url) {
    const { default: wreck } = await import("@hapi/wreck");
    return wreck.get(url, { headers, agent: new Agent() });
  },
};

/** More of the same kind. They are slow to load, so only `--all` calls them. */
export const MORE_CLIENTS = {
  async Anthropic(baseURL) {
    const { default: Anthropic } = await import("@anthropic-ai/sdk");
    return new Anthropic({ baseURL, apiKey: "SECRET", maxRetries: 0 }).models.list();
  },
  async Octokit(baseUrl) {
    const { request } = await import("@octokit/request");
    return request("GET /user", { baseUrl, headers });
  },
  async "Supabase Auth"(url) {
    const { createClient } = await import("@supabase/supabase-js");
    throw (await createClient(url, "SECRET").auth.getUser("SECRET")).error;
  },
  async "Supabase Storage"(url) {
    const { createClient } = await import("@supabase/supabase-js");
    throw (await createClient(url, "SECRET").storage.listBuckets()).error;
  },
  async "Supabase Functions"(url) {
    const { createClient } = await import("@supabase/supabase-js");
    throw (await createClient(url, "SECRET").functions.invoke("a")).error;
  },
  async Elasticsearch(url) {
    const { Transport, UndiciConnection, WeightedConnectionPool } = await import("@elastic/transport");
    const connectionPool = new WeightedConnectionPool({ Connection: UndiciConnection });
    connectionPool.addConnection(url);
    return new Transport({ connectionPool, maxRetries: 0 }).request({ method: "GET", path: "/" });
  },
  async Meilisearch(host) {
    const { Meilisearch } = await import("meilisearch");
    return new Meilisearch({ host, apiKey: "SECRET" }).getIndexes();
  },
  async Algolia(url) {
    const { searchClient } = await import("@algolia/client-search");
    const hosts = [{ url: new URL(url).host, accept: "readWrite", protocol: "http" }];
    return searchClient("a", "SECRET", { hosts }).listIndices();
  },
  async Typesense(url) {
    const { Client } = await import("typesense");
    const options = { apiKey: "SECRET", numRetries: 0, retryIntervalSeconds: 0.001, logLevel: "silent" };
    return new Client({ nodes: [hostOf(url)], ...options }).collections().retrieve();
  },
  async Ollama(host) {
    const { Ollama } = await import("ollama");
    return new Ollama({ host, headers }).list();
  },
  async Replicate(baseUrl) {
    const { default: Replicate } = await import("replicate");
    return new Replicate({ baseUrl, auth: "SECRET" }).predictions.cancel("a");
  },
  async Postmark(url) {
    const { ServerClient } = await import("postmark");
    return new ServerClient("SECRET", { useHttps: false, requestHost: new URL(url).host }).getServer();
  },
  async Mailgun(url) {
    const { default: Mailgun } = await import("mailgun.js");
    return new Mailgun(FormData).client({ url, username: "api", key: "SECRET" }).domains.list();
  },
  async PocketBase(url) {
    const { default: PocketBase } = await import("pocketbase");
    return new PocketBase(url).collection("a").getOne("b", { headers });
  },
  async Notion(baseUrl) {
    const { Client } = await import("@notionhq/client");
    return new Client({ baseUrl, auth: "SECRET", logger() {} }).users.me({});
  },
  async Clerk(apiUrl) {
    const { createClerkClient } = await import("@clerk/backend");
    return createClerkClient({ apiUrl, secretKey: "SECRET", telemetry: { disabled: true } }).users.getUser(
      "a",
    );
  },
  async Resend(baseUrl) {
    const { Resend } = await import("resend");
    throw (await new Resend("SECRET", { baseUrl }).emails.get("a")).error;
  },
  async Discord(api) {
    const { REST } = await import("@discordjs/rest");
    return new REST({ api, retries: 0 }).setToken("SECRET").get("/users/@me");
  },
};
