/** Signs a user in as a browser would, and gives the value for a Cookie header. */
export async function signIn(user): Promise<string> {
  const { url } = (await user.http('POST', '/sign-in-links')).body;
  return (await fetch(url, { redirect: 'manual' })).headers.get('set-cookie').split(';')[0];
}
