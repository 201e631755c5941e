import { useEffect, useRef } from "react";
import { useLocation, useNavigationType } from "react-router-dom";

/** A new page starts at its top; going back leaves the scrolling to the browser. */
export function useScrollReset() {
  const { pathname } = useLocation();
  const back = useNavigationType() === "POP";
  const previous = useRef(pathname);
  useEffect(() => {
    if (pathname !== previous.current && !back) scrollTo(0, 0);
    previous.current = pathname;
  }, [pathname, back]);
}
