const list = (text: string) => text.split(/\s*[|\n]\s*/).filter(Boolean);

/** Things people ask assistants that are not Piper's job, by kind. */
export const OFF_TOPIC: Record<string, string[]> = {
  money: list(`what's my account balance | send fifty dollars to my sister | file my taxes | close my savings account`),
  home: list(`close the garage door | turn off the kitchen lights | play some jazz | open the blinds`),
  trivia: list(`what's the weather like | tell me a joke | what is the capital of Peru | who won the game last night`),
  errands: list(`book a flight to Lisbon | order a pizza | find a sushi place near me | how long do I boil an egg`),
};
