import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { type Unzipped, unzip } from 'fflate';
import { PiperError } from '../../domain/errors.js';
import { checkSha256 } from './cache.js';
import { failureOf, run } from './processes.js';

/** A Python wheel, used as a plain zip file and never installed. */
export interface Wheel {
  name: string;
  version: string;
  /** By `platform-arch`, or under `any`. */
  sha256: Record<string, string>;
  /** The files to take. They lose their folders, and go into `subfolder` if there is one. */
  files: RegExp;
  subfolder?: string;
}

const platform = `${process.platform}-${process.arch}`;

// Named outright, so that pip picks the pinned file even when Python was built for another processor.
const pipPlatforms: Record<string, string[]> = {
  'linux-x64': ['manylinux_2_28_x86_64', 'manylinux2014_x86_64'],
  'linux-arm64': ['manylinux_2_28_aarch64', 'manylinux2014_aarch64'],
  'darwin-arm64': ['macosx_11_0_arm64'],
};

let pipWorks: Promise<boolean> | undefined;

/** Why a wheel cannot be fetched on this machine, if it cannot. */
export async function obstacleTo(wheel: Wheel): Promise<string | undefined> {
  if (!wheel.sha256[platform] && !wheel.sha256.any) return `there is no download for ${platform}`;
  pipWorks ??= run('python3', ['-m', 'pip', '--version']).then(
    () => true,
    () => false,
  );
  return (await pipWorks) ? undefined : 'downloading it needs Python 3 with pip';
}

// The user's own pip, so that their mirror and proxy apply.
async function download({ name, version }: Wheel, scratch: string): Promise<Buffer> {
  const folder = join(scratch, `${name}.download`);
  const flags = ['--quiet', '--no-input', '--disable-pip-version-check', '--no-deps', '--only-binary=:all:'];
  const target = ['--python-version=3.11', ...(pipPlatforms[platform] ?? []).map((tag) => `--platform=${tag}`)];
  try {
    await run('python3', ['-m', 'pip', 'download', ...flags, ...target, '--dest', folder, `${name}==${version}`]);
  } catch (error) {
    throw new PiperError('unavailable', `pip could not download ${name} ${version} (${failureOf(error)})`);
  }
  const [file = ''] = await readdir(folder);
  const bytes = await readFile(join(folder, file));
  await rm(folder, { recursive: true });
  return bytes;
}

export async function unpackWheel(wheel: Wheel, scratch: string): Promise<void> {
  const bytes = await download(wheel, scratch);
  await checkSha256(wheel.name, bytes, wheel.sha256[platform] ?? wheel.sha256.any);
  const files = await new Promise<Unzipped>((resolve, reject) => {
    unzip(bytes, { filter: ({ name }) => wheel.files.test(name) }, (error, all) =>
      error ? reject(error) : resolve(all),
    );
  });
  const folder = join(scratch, wheel.subfolder ?? '');
  await mkdir(folder, { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    await writeFile(join(folder, basename(path)), content, { mode: 0o755, flush: true });
  }
}
