/** Lets the test know that it has read all that the server printed before. */
export function GET(request) {
  console.log(`PRINTED ${request.nextUrl.search}`);
  return new Response();
}
