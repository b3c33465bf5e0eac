% A Flatland grid: a single line along row 1, with a passing loop along row 0.
%
%         +-----+
%   W ----+-----+---- E
%
% Train 0 runs east and train 1 west. Train 2 is slow, and follows train 0.
global(60).

train(0). start(0,(1,0),0,e). end(0,(1,9),9). speed(0,1).
train(1). start(1,(1,9),0,w). end(1,(1,0),9). speed(1,1).
train(2). start(2,(1,0),12,e). end(2,(1,9),40). speed(2,2).

cell((0,3),16386). cell((0,4),1025). cell((0,5),1025). cell((0,6),4608).
cell((1,0),1025). cell((1,1),1025). cell((1,2),1025).
cell((1,3),3089). cell((1,4),1025). cell((1,5),1025). cell((1,6),1097).
cell((1,7),1025). cell((1,8),1025). cell((1,9),1025).
