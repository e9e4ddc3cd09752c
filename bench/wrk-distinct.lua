-- Appends a new number to the target of each request.
local target, count = nil, 0

function init(args)
  target = args[1]
end

function request()
  count = count + 1
  return wrk.format("GET", target .. count, { ["Accept-Encoding"] = "gzip" })
end
