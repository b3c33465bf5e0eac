// One line of a plan. The class PlanLines picks these lines out of a planner's log.
grammar Plan;

options { caseInsensitive = true; }

line
    : ( time=NUMBER ':' (step | WAITING '[' until=NUMBER ']' | '@planend')
      | step
      | '(' NUMBER ',' until=NUMBER ')' WAITING
      ) EOF
    ;

step : '(' words+=(NAME | NUMBER)+ ')' ('[' duration=NUMBER ']')? ;

WAITING : '-'+ '>'? 'waiting' '-'* ;
NUMBER  : ([0-9]+ ('.' [0-9]* | ',' [0-9]+)? | '.' [0-9]+) ('e' [+\-]? [0-9]+)? ;
NAME options { caseInsensitive = false; }
    : [a-zA-Z0-9_\u00C0-\u1FFF\u3040-\uD7FF] [a-zA-Z0-9_\u00C0-\u1FFF\u3040-\uD7FF.\-]* ;
BLANK   : [ \t\f\u00A0]+ -> skip ;
STRAY   : . ;
