using WallPlatform.Codes;
using WallPlatform.Contracts;
using WallPlatform.Mechanics;

namespace WallPlatform.Reports;

/// <summary>Prints a traced formula in symbols, then in numbers, then as its result. It computes nothing.</summary>
internal static class Equations
{
    public static Equation Of(string? symbol, Formula? formula, Dimension dimension, string? note, UnitSystem units)
    {
        if (symbol is null || formula is null)
        {
            return new Equation([], [], note);
        }

        List<IReadOnlyList<Run>> forms = [];
        if (formula is not Formula.Number)
        {
            forms.Add(Print(formula, numbers: false));
        }

        if (formula is Formula.Operation operation)
        {
            forms.Add(Print(formula, numbers: true));
            if (operation.Operator is Operator.Min or Operator.Max && operation.Operands.Any(operand => operand is Formula.Operation))
            {
                forms.Add(
                    Print(
                        operation with
                        {
                            Operands = [.. operation.Operands.Select(operand => new Formula.Number(operand.Value))],
                        },
                        numbers: true));
            }

            if (units.WorkingUnit(dimension) != units.FileUnit(dimension))
            {
                forms.Add([new Run(Numbers.Text(formula.Value, units.WorkingUnit(dimension)))]);
            }
        }

        forms.Add([new Run(Numbers.Text(units.ToFile(formula.Value, dimension), units.FileUnit(dimension)), Bold: true)]);
        return new Equation(Symbol(symbol), forms, note);
    }

    private static List<Run> Symbol(string name)
    {
        List<Run> runs = [];
        foreach (var part in name.Split('/'))
        {
            var pieces = part.Split('_', 2);
            runs.Add(new Run((runs.Count > 0 ? "/" : "") + pieces[0]));
            runs.AddRange(pieces.Skip(1).Select(subscript => new Run(subscript, Subscript: true)));
        }

        return runs;
    }

    private static int Binding(Formula formula, bool numbers) => formula switch
    {
        Formula.Operation { Operator: Operator.Add or Operator.Subtract } => 1,
        Formula.Operation { Operator: Operator.Multiply or Operator.Divide } => 2,
        Formula.Operation { Operator: Operator.Root or Operator.Square or Operator.CubeRoot } => 3,
        Formula.Symbol symbol when !numbers => symbol.Name.Contains('/', StringComparison.Ordinal) ? 2 : 4,
        Formula.Number or Formula.Symbol when formula.Value < 0 => 1,
        _ => 4,
    };

    private static List<Run> Print(Formula formula, bool numbers)
    {
        if (formula is not Formula.Operation operation)
        {
            return formula is Formula.Symbol symbol && !numbers ? Symbol(symbol.Name) : [new Run(Numbers.Text(formula.Value))];
        }

        List<Run> Operand(int i, int binding) => Binding(operation.Operands[i], numbers) < binding
            ? [new Run("("), .. Print(operation.Operands[i], numbers), new Run(")")]
            : Print(operation.Operands[i], numbers);
        List<Run> Joined(int left, string sign, int right) => [.. Operand(0, left), new Run(sign), .. Operand(1, right)];

        // Symbols multiply by standing side by side, unless that could read as part of a divisor or run into a number.
        bool Crossed() => numbers || Operand(1, 2)[0].Text[0] is >= '0' and <= '9'
            || operation.Operands[0] is Formula.Operation { Operator: Operator.Divide };
        return operation.Operator switch
        {
            Operator.Add => Joined(1, " + ", 2),
            Operator.Subtract => Joined(1, " − ", 2),
            Operator.Multiply => Joined(2, Crossed() ? " × " : " ", 2),
            Operator.Divide => Joined(2, " / ", 3),
            Operator.Root => [new Run("√"), .. Operand(0, 4)],
            Operator.Square => [.. Operand(0, 4), new Run("²")],
            Operator.CubeRoot => [.. Operand(0, 4), new Run("^(1/3)")],
            _ => Choice(operation, numbers),
        };
    }

    /// <summary>Among plain numbers, the one that governs is in bold.</summary>
    private static List<Run> Choice(Formula.Operation operation, bool numbers)
    {
        List<Run> runs = [new Run(operation.Operator == Operator.Min ? "min(" : "max(")];
        var plain = numbers && operation.Operands.All(operand => operand is not Formula.Operation);
        foreach (var (i, operand) in operation.Operands.Index())
        {
            runs.AddRange(i > 0 ? [new Run("; ")] : []);
            runs.AddRange(
                Print(operand, numbers).Select(run => run with { Bold = run.Bold || (plain && operand.Value == operation.Value) }));
        }

        return [.. runs, new Run(")")];
    }
}
