// The process that runs the model. Its arguments are the model's folder and ONNX Runtime's.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Tokenizer } from '@huggingface/tokenizers';

const MAX_TOKENS = 256;

export interface Job {
  id: number;
  text: string;
}

export interface Answer {
  id: number;
  vector: Float32Array;
}

/** The part of onnxruntime-node used here. It is loaded from the cache, so its own types are not at hand. */
interface Runtime {
  Tensor: new (type: 'int64', data: BigInt64Array, dims: number[]) => object;
  InferenceSession: {
    create(
      file: string,
      options: object,
    ): Promise<{
      inputNames: string[];
      run(inputs: Record<string, object>): Promise<{ last_hidden_state: { data: Float32Array } }>;
    }>;
  };
}

const [modelFolder = '', runtimeFolder = ''] = process.argv.slice(2);
const runtime: Runtime = createRequire(join(runtimeFolder, 'index.js'))('onnxruntime-node');
const tokenizer = new Tokenizer(JSON.parse(readFileSync(join(modelFolder, 'tokenizer.json'), 'utf8')), {});
const loading = runtime.InferenceSession.create(join(modelFolder, 'model.onnx'), {
  intraOpNumThreads: 1,
  interOpNumThreads: 1,
});

// One text a run: an int8 model scales by the whole batch, so neighbours would change a text's vector.
async function embed(text: string): Promise<Float32Array> {
  const session = await loading;
  const all = tokenizer.encode(text).ids;
  // The last token marks the end, and stays.
  const ids = all.length > MAX_TOKENS ? [...all.slice(0, MAX_TOKENS - 1), ...all.slice(-1)] : all;
  const input = (name: string) => (name === 'input_ids' ? ids : ids.map(() => Number(name === 'attention_mask')));
  const tensor = (values: number[]) => new runtime.Tensor('int64', BigInt64Array.from(values, BigInt), [1, ids.length]);
  const output = await session.run(Object.fromEntries(session.inputNames.map((name) => [name, tensor(input(name))])));

  // The sum of the tokens' vectors points the same way as their mean.
  const { data } = output.last_hidden_state;
  const sum = new Float32Array(data.length / ids.length).map((_, at, { length: width }) => {
    let total = 0;
    for (let index = at; index < data.length; index += width) total += data[index] ?? 0;
    return total;
  });
  const length = Math.hypot(...sum);
  return sum.map((value) => value / length);
}

// A failure ends the process; the parent rejects what was waiting and starts another.
process.on('message', async ({ id, text }: Job) => process.send?.({ id, vector: await embed(text) } satisfies Answer));
