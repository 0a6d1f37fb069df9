import { proxyActivities } from '@temporalio/workflow';

const { nothing } = proxyActivities({ startToCloseTimeout: '1m' });

export async function threeActivities() {
  for (let step = 0; step < 3; step++) await nothing();
}
