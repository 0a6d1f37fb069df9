export const help = {
  help: `
    give me the tour | what's in your toolbox | first time using this, what are my options
    what requests do you understand | point me to the instructions | I'm stuck, what can I type here | cheat sheet
    run me through your abilities | what kinds of things are you able to do | what are you good for | list your skills
    what can I ask you about | how can you help me | what are your capabilities | I'm new here, where do I start
    give me a tour | what all can you do for me | tell me what you know how to do | what topics do you cover
    in what ways can you be of use | what's on the menu | show me the ropes | no idea what to type
    what commands are there | what features do you have | which tasks you can make for me | explain me how to use you
    what sort of stuff do you handle | what are my options here | is there a manual | I need some help
    can you help me | what else can you do | what kind of assistance do you offer
    what subjects are you familiar with | what questions can you answer | what are you programmed to do
    what are you capable of helping with | got a cheat sheet | give me some example requests | what do you support
    how do I use this thing | usage | first time using you, what should I try | tell me some things I could ask
    what tricks do you know | help [issues] | help [projects] | help [calendar] | help with [reminders]
    help on [documents] | what can you do with [todos] | commands for [settings]
    what types of requests do you understand | describe your functions | what services do you provide
    how much can you actually do | what areas can you assist in
    my colleague said you're useful but I have no clue what for | so what is it you actually do all day
    sell me on what you offer | what sorts of jobs can I hand off to you | are you able to manage reminders
    can you work with issues | where are the instructions | I'm stuck, what can I say | show available commands
    tell me your functions please I am new | what's possible here | how does one get started with you
    teach me to use you
    halp | what can this thing do | cheat sheet pls | how do i work you | which things you can make for me
    um what am I able to say here | first day on the team, could you explain what you offer | commands for [todos]
    im lost, options? | hlep with [reminders] | crash course on using you | what can you do around [files]
    how can you make my life easier | sample things to ask | quick start guide | usage tips for [standups]`,
  identity: `
    remind me what you are | is there a person behind this | what am I speaking with | so what's your deal
    explain what Piper is | what sort of software are you | what's your name | what should I call you
    do you have a name | tell me your name | who am I talking to | who is this | are you a bot | are you a real person
    am I chatting with a human | is this an AI | are you a robot or a person | what are you exactly
    tell me about yourself | who made you | who built you | which company created you | who programmed you
    what do you go by | how should I address you | and you are? | what is this thing | who is Piper | what is Piper
    are you ChatGPT | is there a human on the other end | you are machine or human | I didn't catch your name
    what's your story | say who you are | what kind of assistant are you | who's your creator | who designed you
    are you alive | what were you named | may I know your good name | describe yourself | are you a computer program
    who's behind this bot | what's your job | is your name Piper | am I speaking to software
    remind me what you're called | wait, is this a person typing | sorry, who am I messaging
    never heard of you, what are you | what's the name of this assistant | who owns you | who do you work for
    are you an LLM | what model are you | give me a quick intro of yourself
    who r u | is this a human | what exactly are you | whos piper | are you an AI | you are robot or person
    um who is this | sorry, we haven't met, would you say who you are | what's your deal | got a name?
    what kind of assistant is this | your bio pls | anyone real on the other end | so you're some sort of bot
    what is your job title | describe yourself in a line | who's behind these replies | piper who`,
  greeting: `
    cheers mate | morning all | ta very much | you're a lifesaver | I'm off for the day | logging off now, night
    hey hey | brilliant, thank you | back again, hello | how are you doing | how's it going | how have you been
    how's your day | how are things with you | are you doing okay | hope you're well | what's new with you | hiya
    heya | aloha | hola | bonjour | g'day | yo what's good | sup | hey there friend | good afternoon to you
    nice to meet you | long time no see | are you there | how are you feeling today | how's life treating you
    you alright | howdy partner | top of the morning | wake up Piper | hello again, how is everything
    thanks a million | thank you so much for that | I appreciate the help | much obliged | that was helpful, thanks
    many thanks | I'm grateful | you've been a great help | nice one | good job | thanks for the answer
    thanks for doing that | that's perfect, cheers | I owe you one | kind of you | great work
    thank you for your time | goodbye for now | bye bye | catch you later | talk soon | I have to go | gotta run
    that's all for today | have a good night | take care | farewell | peace out | it was nice talking to you
    until next time | I'm heading out | signing off | adios | see ya | have a nice day | we're done here, bye
    good chatting with you | later | happy Monday | hope you had a good weekend | evening | hi again, it's me
    that's exactly what I needed | legend | awesome, that helps a lot | thanks, that'll be all | night night
    I'm out, see you Monday | is all well with you | how do you do | pleased to meet you
    yo | mornin | thx a bunch | ttyl | helo piper | good day to you dear Piper | um hi hello
    thank you so much, that really helped | howdy | ty | happy Friday | hiya, hope you're well | have a good weekend
    appreciate it`,
  current_time: `
    I've lost track of the days | got the time? | remind me what the date is | is it Friday yet
    what's the hour where I am | which week of the year is this | what's the time | got the time | tell me the time
    time check | what time do you have | do you know what time it is | current time | how late is it | what hour is it
    what does the clock say | give me the exact time right now | is it noon yet | is it past five already | time now
    I need to know the time | say the time | what day is it | what's today | today's date
    what day of the week are we on | which date is it today | tell me the date | what's the date today
    what month is it | what year is it | what day of the month is it | is today the 14th
    I've lost track of what day it is | give me the day and the month | what's tomorrow's date
    what day is it tomorrow | what was the date yesterday | what date will it be in 5 days
    what's the date next Monday | which day we are today | what day does the 20th fall on
    what's the date a week from now | what is the full date | remind me what day it is | date and time
    what's the local time | what time is it in London | current time in Tokyo
    what's the time over in New York right now | what time is it in the Pacific time zone
    is it Monday or Tuesday today | my watch stopped, what's the time | what have we got, the 12th or 13th
    how early is it | what's the date, I need it for a form | which weekday is this | is it still morning | clock
    date today | what time have you got there | do you happen to know the time | would you know what day it is
    time? | whats the date again | wat time is it | got the time on you | is it Thursday today | clock check
    what hour is now | which date we have today | um what day are we on
    I'm jet lagged, could you tell me the local time | date pls | what month are we in | today is the what
    lost track of the days, which is it | time in my zone | what's the clock say | current date and time
    day of the month?`,
};
