import { type Actor, visitor } from '@/domain/permissions';

/** Who is signed in on this request. */
export async function sessionActor(): Promise<Actor> {
  return visitor;
}

/** Whose API key this is. */
export async function keyActor(key: string): Promise<Actor> {
  void key;
  return visitor;
}
