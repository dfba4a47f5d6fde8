export async function firstAdminLink(): Promise<string | null> {
  return null;
}
