CREATE TABLE "platform_turns" (
	"id" integer
);
