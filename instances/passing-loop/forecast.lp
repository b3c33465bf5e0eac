% A Train Rescheduling Problem. The stopper is late and stands at Mill, where the express is forecast to run into it.
% Delaying alone holds the express behind it; with --reroute the express passes on the loop.
minTime(0). maxTime(200). minDelay(0). maxDelay(30). current_time(12).

track("west"). track("mill-main"). track("mill-loop"). track("east").
track_next("west","mill-main","up"). track_next("west","mill-loop","up").
track_next("mill-main","east","up"). track_next("mill-loop","east","up").

station("West"). station("Mill"). station("East").
station_tracks("West","west"). station_tracks("East","east").
station_tracks("Mill","mill-main"). station_tracks("Mill","mill-loop").

train("stopper"). train_start("stopper","West"). train_destination("stopper","East").
route_direction("stopper","up"). train_stay("stopper","Mill",30).
route_first("stopper","west"). route_last("stopper","east").
route_next("stopper","west","mill-main"). route_next("stopper","mill-main","east").
train_timeontrack("stopper","west",10). train_timeontrack("stopper","east",10).
train_timeontrack("stopper","mill-main",30). train_timeontrack("stopper","mill-loop",30).
current_schedule_begin("stopper","west",0). current_schedule_end("stopper","west",11).
current_schedule_begin("stopper","mill-main",10). current_schedule_end("stopper","mill-main",41).
current_schedule_begin("stopper","east",40). current_schedule_end("stopper","east",50).

train("express"). train_start("express","West"). train_destination("express","East").
route_direction("express","up").
route_first("express","west"). route_last("express","east").
route_next("express","west","mill-main"). route_next("express","mill-main","east").
train_timeontrack("express","west",5). train_timeontrack("express","east",5).
train_timeontrack("express","mill-main",4). train_timeontrack("express","mill-loop",6).
current_schedule_begin("express","west",15). current_schedule_end("express","west",21).
current_schedule_begin("express","mill-main",20). current_schedule_end("express","mill-main",25).
current_schedule_begin("express","east",24). current_schedule_end("express","east",29).
