export async function selectOrder(id: string): Promise<{ id: string } | undefined> {
  if (id === "crash") throw new Error("The database at SECRET is down");
  return id === "1" ? { id } : undefined;
}
