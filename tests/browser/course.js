// A course page on one origin, which loads the element from the built site on another.

import { host } from "./hosts.js";

/** Call it at the top of a spec file. The servers run for as long as its tests. */
export function useCourse(test) {
  const pages = {};
  const course = {
    pages,
    async visit(page, body, headers = {}) {
      const script = `<script src="${course.site.url}/satscope.js"></script>`;
      pages["/"] = [headers, `<!doctype html><title>Course</title>${script}${body}`];
      await page.goto(course.own.url);
    },
  };
  test.beforeAll(async () => {
    [course.site, course.own] = [await host({}, "dist"), await host(pages)];
  });
  test.afterAll(() => {
    course.site.close();
    course.own.close();
  });
  return course;
}
