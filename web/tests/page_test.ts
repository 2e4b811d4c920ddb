// All the page's tests, as one program, so that they share a browser and run in turn.
import "./command_test";
import "./view_test";
import "./editing_test";
import "./files_test";
