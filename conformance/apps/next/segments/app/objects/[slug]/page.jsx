import { Ok, unwrap } from "#app";

class Client {
  ready = Promise.resolve();
  #answer = "methods";
  ask = () => this.#answer;
  tell() {
    return this.ask();
  }
}

export default async function Page({ params }) {
  const given = { client: new Client(), content: <b>element</b>, params, later: Promise.resolve(1) };
  const got = await unwrap(Ok(given));
  const changed = Object.keys(given).filter((key) => got[key] !== given[key]);
  return (
    <p>
      {`${got.client.tell()} ${(await got.params).slug} changed:[${changed}]`}
      {got.content}
    </p>
  );
}
