% Invented networks, solved by the queueing package of GNU Octave.
% octave -q octave.m [networks of each kind] > octave.tsv
1;

function text = cells(matrix)
  lines = cellfun(@(row) sprintf("%.15g,", row)(1:end-1), num2cell(matrix, 2), "UniformOutput", false);
  text = strrep(strjoin(lines', ";"), "Inf", "inf");
end

function text = sparse_cells(matrix)
  text = regexprep(cells(matrix), '(?<![^,;])0(?![^,;])', "");
end

function network(varargin)
  printf("%s\n", strjoin(varargin, "\t"));
end

% The values are for node 0, node 1 and so on.
function answers(question, values)
  printf("\t%s\t%s\n", question, strrep(sprintf("%.14g ", values)(1:end-1), "NaN", "-"));
end

function x = short(x)
  x = arrayfun(@(one) str2double(sprintf("%.4g", one)), x);
end

function m = some_servers(n, most)
  m = randi(most, 1, n);
  m(rand(1, n) < 0.4) = 1;
  m(rand(1, n) < 0.15) = Inf;
end

% Each row holds so many thousandths, and one of them goes to the next node.
function P = some_routing(n, thousandths)
  P = zeros(n);
  for i = 1:n
    to = [mod(i, n) + 1, randi(n, 1, 3)];
    parts = diff([0, sort(randperm(thousandths(i) - 1, 3)), thousandths(i)]);
    P(i, :) = accumarray(to', parts', [n, 1])' / 1000;
  end
end

function open_case(n)
  P = some_routing(n, randi([500, 990], 1, n));
  rates = short(rand(1, n) .* (rand(1, n) < 0.5 | (1:n) == 1));
  m = some_servers(n, 30);
  V = qnosvisits(P, rates);
  S = short((0.05 + 0.93 * rand(1, n)) .* min(m, 30) ./ (sum(rates) * V));
  [U, R, Q, X] = qnos(sum(rates), S, V, merge(isinf(m), -1, m));
  network("NETWORK_OPEN", cells(rates), sparse_cells(P), cells(S), cells(m));
  answers("VISITS", [sum(V), V]);
  answers("X", [sum(rates), X]);
  answers("L", [sum(Q), Q]);
  answers("TR", [dot(V, R), R]);
  answers("RHO", [NaN, merge(isinf(m), NaN, U)]);
end

% Octave's many-server analysis subtracts, so it is only asked about few customers.
function closed_case(n, N, most)
  P = some_routing(n, repmat(1000, 1, n));
  m = some_servers(n, most);
  V = qncsvisits(P);
  S = short((0.2 + rand(1, n)) .* min(m, N) ./ V);
  [U, R, Q, X] = qncsmva(N, S, V, merge(isinf(m), -1, m));
  network("NETWORK_CLOSED", cells(N), sparse_cells(P), cells(S), cells(m));
  answers("VISITS", [sum(V), V]);
  answers("X", [X(1), X]);
  answers("L", [N, Q]);
  answers("TR", [dot(V, R), R]);
  answers("RHO", [NaN, merge(isinf(m), NaN, U)]);
end

% qnmix slows a delay as if it were shared, so delays come only with closed classes.
function mixed_case(closed, opened, n)
  D = short(0.05 + rand(closed + opened, n));
  N = [randi(7, 1, closed), zeros(1, opened)];
  rates = [zeros(1, closed), short(0.9 * rand(1, opened) / max(1, opened))];
  if opened > 0
    m = ones(1, n);
    [U, R, Q, X] = qnmix(rates, N, D, ones(size(D)));
  else
    m = some_servers(n, 1);
    [U, R, Q, X] = qncmmva(N, D, ones(size(D)), merge(isinf(m), -1, m));
  end
  network("NETWORK_MIXED", cells(N), cells(rates), cells(D), cells(m));
  for c = 1:rows(D)
    answers(sprintf("X %d", c), [X(c, 1), X(c, :)]);
    answers(sprintf("L %d", c), [sum(Q(c, :)), Q(c, :)]);
    answers(sprintf("TR %d", c), [sum(R(c, :)), R(c, :)]);
  end
  answers("L 0", [sum(Q(:)), sum(Q)]);
  answers("RHO 0", [NaN, merge(isinf(m), NaN, sum(U))]);
end

pkg load queueing
warning("off", "all");
rand("state", 1);
count = str2double([argv(); {"6"}]{1});
printf("# Made by octave.m with Octave %s and queueing %s.\n", version(), pkg("list", "queueing"){1}.version);
open_case(200);
closed_case(50, 5000, 1);
for i = 1:count
  open_case(randi([2, 8]));
  closed_case(randi([2, 8]), randi(12), 4);
  mixed_case(randi([2, 3]), 0, randi([2, 5]));
  mixed_case(randi(3), randi(2), randi([2, 5]));
end
