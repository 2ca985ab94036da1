// Hands the pieces of bodies to Box2D. Each line of the input is a command:
//
//   piece X Y X Y ...   adds a piece to the body, and prints whether Box2D has changed it
//   ball X Y            drops a ball of 0.1 m from there, with y upwards, and prints where it is after 5 s
//   clear               starts another body
//
// `add_piece` is the listing of docs/guides/game.md, which the test puts in guide.h.
#include <box2d/box2d.h>

#include <algorithm>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

#if __has_include("guide.h")
#include "guide.h"
#else
void add_piece(b2Body* body, const std::vector<b2Vec2>& piece);
#endif

namespace {

bool is_unchanged(const b2Fixture& fixture, const std::vector<b2Vec2>& piece) {
  const auto* taken = dynamic_cast<const b2PolygonShape*>(fixture.GetShape());
  return std::is_permutation(piece.begin(), piece.end(), taken->m_vertices,
                             taken->m_vertices + taken->m_count);
}

b2Vec2 drop_ball(b2World& world, b2Vec2 from) {
  b2BodyDef definition;
  definition.type = b2_dynamicBody;
  definition.position = from;
  definition.allowSleep = false;
  b2Body* ball = world.CreateBody(&definition);
  b2CircleShape circle;
  circle.m_radius = 0.1F;
  ball->CreateFixture(&circle, 1);
  for (int step = 0; step < 300; ++step) world.Step(1.0F / 60, 8, 3);
  const b2Vec2 place = ball->GetPosition();
  world.DestroyBody(ball);
  return place;
}

}  // namespace

int main() {
  b2World world({0, -10});
  const b2BodyDef ground;
  b2Body* body = world.CreateBody(&ground);
  for (std::string line, command; std::getline(std::cin, line);) {
    std::istringstream words(line);
    words >> command;
    std::vector<b2Vec2> points;
    for (b2Vec2 p{0, 0}; words >> p.x >> p.y;) points.push_back(p);
    if (command == "piece") {
      add_piece(body, points);
      std::cout << (is_unchanged(*body->GetFixtureList(), points) ? "taken" : "changed") << '\n';
    } else if (command == "ball") {
      const b2Vec2 place = drop_ball(world, points.front());
      std::cout << place.x << ' ' << place.y << '\n';
    } else {
      world.DestroyBody(body);
      body = world.CreateBody(&ground);
    }
  }
}
