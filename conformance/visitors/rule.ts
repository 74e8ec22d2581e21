// What a visitor sees, in an app made from the manual and in the same app without Mishap. Both have these pages:
//   /users/:id   the manual's loader
//   /find        the manual's form
//   /old/:id     code that is not wrapped yet: a loader, an action ("Save") and a bug in the browser ("Break")
// /old/1 has a link to each of the others, named by its path.
import { beforeEach, describe, expect, test } from "vitest";
import { expectReported, seesCrash } from "./visitor.ts";

export const LINKS = ["/users/1", "/users/7", "/users/crash", "/old/crash"];

async function find(visitor, id, before = () => {}) {
  await visitor.open("/find");
  await visitor.type(id);
  before();
  await visitor.press("Find");
}

async function fromOldPage(visitor, step) {
  await visitor.open("/old/1");
  await step();
}

/** Each way to meet a crash on the server. One that loads a whole page gives its status. */
const CRASHES = {
  "a loader": (visitor) => visitor.open("/users/crash"),
  "a loader, after a link": (visitor) => fromOldPage(visitor, () => visitor.follow("/users/crash")),
  "an action": (visitor) => find(visitor, "crash"),
  "a loader that is not wrapped": (visitor) => visitor.open("/old/crash"),
  "a loader that is not wrapped, after a link": (visitor) =>
    fromOldPage(visitor, () => visitor.follow("/old/crash")),
  "an action that is not wrapped": (visitor) => fromOldPage(visitor, () => visitor.press("Save")),
};

/** Each way to meet a failure of which the server knows nothing. */
const IN_THE_BROWSER = {
  "a bug in the browser": (visitor) => fromOldPage(visitor, () => visitor.press("Break")),
  "a server that is down": (visitor) => find(visitor, "1", () => (visitor.gateway.isDown = true)),
};

/** `apps` gets `ours` and `stock`, two visitors, and our `server`. `texts` has what differs between frameworks. */
export function testWhatVisitorsSee(apps, texts) {
  describe("a visitor sees", () => {
    beforeEach(() => void apps.server.takeOutput());

    test("a page and a form that succeed as on stock", async () => {
      for (const visitor of [apps.stock, apps.ours]) {
        expect(await visitor.open("/users/1")).toBe(200);
        await visitor.sees("Ada");
        await find(visitor, "1");
        await visitor.sees("Ada");
      }
    });

    test.each([
      ["a missing user", "/users/7", texts.missingUser],
      ["an unknown URL", "/nowhere", texts.unknownUrl],
    ])("a 404 for %s, and the log has no alarm", async (_, path, text) => {
      expect([await apps.stock.open(path), await apps.ours.open(path)]).toEqual([404, 404]);
      await apps.stock.sees(/404/);
      await apps.ours.sees(text);
      expect(apps.server.takeOutput()).not.toContain("[mishap]");
    });

    test("a field's error in the form, as on stock", async () => {
      for (const visitor of [apps.stock, apps.ours]) {
        await find(visitor, "");
        await visitor.sees(/Enter an id\s+Find/);
      }
    });

    test("a declared error in the form, which keeps what was typed", async () => {
      await find(apps.ours, "7");
      await apps.ours.sees(/No user 7\s+Find/);
      expect(await apps.ours.page.getByLabel("Id").inputValue()).toBe("7");
    });

    test.each(Object.keys(CRASHES))("the error page, with an id that the log has, for %s", async (where) => {
      const status = await CRASHES[where](apps.stock);
      await apps.stock.sees(texts.stockErrorPage);
      apps.server.takeOutput();
      expect(await CRASHES[where](apps.ours)).toBe(status);
      await expectReported(apps.server, await seesCrash(apps.ours));
    });

    test.each(Object.keys(IN_THE_BROWSER))(
      "the error page, with no text of the error, for %s",
      async (what) => {
        await IN_THE_BROWSER[what](apps.stock);
        await apps.stock.sees(texts.stockErrorPage);
        await IN_THE_BROWSER[what](apps.ours);
        expect(await seesCrash(apps.ours)).toBeUndefined();
      },
    );
  });
}
