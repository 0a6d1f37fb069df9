// Run by the build. Bundling takes seconds and hundreds of megabytes, which a worker should not spend.
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { bundleWorkflowCode, DefaultLogger } from '@temporalio/worker';

const workflowsPath = fileURLToPath(new URL('../workflows/index.js', import.meta.url));
const failureConverterPath = fileURLToPath(new URL('../workflows/failure-converter.js', import.meta.url));
const { code } = await bundleWorkflowCode({ workflowsPath, failureConverterPath, logger: new DefaultLogger('ERROR') });
await writeFile(new URL('../workflow-bundle.js', import.meta.url), code);
