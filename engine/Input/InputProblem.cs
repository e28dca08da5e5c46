using System.Globalization;

namespace WallPlatform.Input;

/// <summary>One thing wrong with a user's file.</summary>
/// <param name="Line">From 1; zero where the problem is with the file as a whole.</param>
/// <param name="Field">The path of the field, such as <c>walls[0].section.thickness</c>; empty where there is none.</param>
public sealed record InputProblem(string File, int Line, int Column, string Field, string Cause)
{
    public override string ToString() =>
        File
        + (Line > 0 ? string.Create(CultureInfo.InvariantCulture, $":{Line}:{Column}") : "")
        + (Field.Length > 0 ? $": {Field}" : "")
        + $": {Cause}";
}

/// <summary>A file that cannot be used, with all that is wrong with it.</summary>
public sealed class InputException(IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    public IReadOnlyList<InputProblem> Problems => problems;
}
